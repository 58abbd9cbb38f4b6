/**
 * Shapes for spiking memories: where patterns lie in latent space, and the faces that bound it.
 * @module
 */
export type { Block } from "./polytopes/blocks.js";
export { checkShape } from "./check-shape.js";
export type { Code, CueMap, Readout } from "./codes/code.js";
export { Embedding, type CheckedAlphabet } from "./embedding.js";
export { overCapacity } from "./over-capacity.js";
export { place, type Placement, type PlaceOptions } from "./place.js";
export type { PlainOptions } from "./plain-options.js";
export {
  activeFaces,
  createPolytope,
  slack,
  type HalfSpaces,
  type Polytope,
} from "./polytopes/polytope.js";
export { blame, type Problem } from "./problem.js";
export type { OnProgress, StepProgress } from "./progress.js";
export { lengthForNeurons, randomPatterns, type RandomPatternOptions } from "./random-patterns.js";
export type { Alphabet, FaceContext, Faces, Shape } from "./shape.js";
export { cube } from "./shapes/cube.js";
export { facets } from "./shapes/facets.js";
export { fitted, type FittedOptions } from "./shapes/fitted/fitted.js";
export { orthant } from "./shapes/orthant.js";
export { polygons } from "./shapes/polygons.js";
export { polytope } from "./shapes/polytope-shape.js";
export { product, type Factor } from "./shapes/product.js";
export { shapeFromName } from "./shapes/shape-from-name.js";
export { sparse, type SparseOptions } from "./shapes/sparse/sparse.js";
export { tile, type Cell } from "./shapes/tile.js";
export { slice, type PlanePoint, type Slice, type SliceOptions } from "./polytopes/slice.js";
export { vertices } from "./polytopes/vertices.js";
