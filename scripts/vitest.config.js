import { defineConfig } from "vitest/config";

// The tests of a release: the packed packages, their API, and installs outside the checkout.
export default defineConfig({
  test: {
    include: ["test/*.test.ts"],
    globalSetup: "test/pack.ts",
    maxWorkers: "100%",
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
