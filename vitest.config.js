import { defaultServerConditions } from "vite";
import { defineConfig } from "vitest/config";

const TESTS = ["{packages,apps}/*/test/**/*.test.ts", "docs/test/**/*.test.ts"];
/** These load the modules anew in a world without WebAssembly or Node, which must not outlast them. */
const ISOLATED = [
  "packages/{linalg,dynamics}/test/kernels.test.ts",
  "packages/dynamics/test/clocked-kernel.test.ts",
  "packages/formats/test/node.test.ts",
];

export default defineConfig({
  // Tests import the packages' source, so they need no rebuild after an edit.
  ssr: { resolve: { conditions: ["spikehedron-source", ...defaultServerConditions] } },
  test: {
    projects: [
      // Files that share a process load and compile the packages once.
      {
        extends: true,
        test: { name: "shared", include: TESTS, exclude: ISOLATED, isolate: false },
      },
      { extends: true, test: { name: "isolated", include: ISOLATED } },
    ],
    setupFiles: ["./scripts/seed-properties.js"],
    // Idle BLAS threads in Python would spin on the cores that other tests need.
    env: { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" },
    // The default leaves one core idle, which of two is half.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
