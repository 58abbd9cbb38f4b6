import type { KernelName } from "../../integrator.js";
import { Float64Kernel } from "./float64-kernel.js";
import type { Kernel, KernelSetup } from "./kernel.js";
import { SimdKernel } from "./simd-kernel.js";
import { SimdLayout } from "./simd-layout.js";
import { splitWeights } from "./split-weights.js";
import { wasmModule } from "./wasm.js";

/** The kernel of that name where it can run, and the float64 kernel elsewhere. */
export function createKernel(name: KernelName, setup: KernelSetup): Kernel {
  const module = name === "simd" && wasmModule();
  if (!module) return new Float64Kernel(setup);
  return new SimdKernel(new SimdLayout(splitWeights(module, setup.weights), setup), setup);
}
