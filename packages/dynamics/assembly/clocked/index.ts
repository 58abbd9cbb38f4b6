// The clocked engine's kernel. A run of a few steps is two rounds of jobs, which threads may share:
// `scatter` for each step of each scattered projection, and then `advanceSlab` for each slab.
export { advanceSlab } from "./advance-slab";
export { addUpSlabs } from "./factors";
export { scatter } from "./scatter";
