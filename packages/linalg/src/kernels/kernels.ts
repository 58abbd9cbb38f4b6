import type { View } from "./view.js";

/** The two operations that products and factorizations spend their time in. */
export interface Kernels {
  /** C += scale · A Bᵀ. With `lowerOnly`, what C holds above its diagonal is then undefined. */
  addProducts(c: View, scale: number, a: View, b: View, lowerOnly?: boolean): void;
  /** Overwrites each row x with L⁻¹ x. What L holds above its diagonal does not matter. */
  substitute(lower: View, x: View): void;
}
