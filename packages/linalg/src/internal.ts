// For the other parts of spikehedron alone. This is not public, and may change in any release.
export { diagonalOf } from "./matrices/diagonal-of.js";
export { applyToRows, gramOfBits } from "./matrices/multiply.js";
