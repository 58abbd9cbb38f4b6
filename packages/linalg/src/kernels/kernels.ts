import type { View } from "./view.js";

/** The operations that products and factorizations spend their time in. */
export interface Kernels {
  /** C += scale · A Bᵀ. With `lowerOnly`, what C holds above its diagonal is then undefined. */
  addProducts(c: View, scale: number, a: View, b: View, lowerOnly?: boolean): void;
  /** The same for entries that are 32-bit integers, whose product is the bits that both have on. */
  addSharedBits(c: View, scale: number, a: View, b: View, lowerOnly?: boolean): void;
  /** Overwrites each row x with L⁻¹ x. What L holds above its diagonal does not matter. */
  substitute(lower: View, x: View): void;
}
