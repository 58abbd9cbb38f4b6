import { defaultServerConditions } from "vite";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests import the packages' source, so they need no rebuild after an edit.
  ssr: { resolve: { conditions: ["spikehedron-source", ...defaultServerConditions] } },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "docs/test/**/*.test.ts"],
    setupFiles: ["./scripts/seed-properties.js"],
    // Idle BLAS threads in Python would spin on the cores that other tests need.
    env: { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" },
    // The default leaves one core idle, which of two is half.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
