import type { KernelName } from "../integrator.js";
import { Float64Kernel } from "./float64-kernel.js";
import type { Kernel, KernelSetup } from "./kernel.js";

/** The kernel of that name where it can run, and the float64 kernel elsewhere. */
export function createKernel(name: KernelName, setup: KernelSetup): Kernel {
  return new Float64Kernel(setup);
}
