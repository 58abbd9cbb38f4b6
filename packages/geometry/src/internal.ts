// For the other parts of spikehedron alone. This is not public, and may change in any release.
export { createCodec, type Codec } from "./codes/codec.js";
export { isShapePath } from "./shapes/is-shape-path.js";
export { blocksOf } from "./polytopes/blocks.js";
