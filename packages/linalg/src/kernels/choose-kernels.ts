import type { Kernels } from "./kernels.js";
import { plainKernels } from "./plain-kernels.js";
import { loadSimdKernels } from "./simd-kernels.js";

/** Below this many multiplications, copying into tiles costs more than SIMD saves. */
const SMALL_WORK = 1000;

let fastest: Kernels | undefined;

/** The kernels for a job of about `work` multiplications. WebAssembly loads when first needed. */
export function chooseKernels(work: number): Kernels {
  return work < SMALL_WORK ? plainKernels : (fastest ??= loadSimdKernels() ?? plainKernels);
}
