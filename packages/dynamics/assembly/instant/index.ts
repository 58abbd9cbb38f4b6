// The hot loops of the SIMD kernel. src/kernels/simd-kernel.ts lays out the memory and calls them.
export { fillColumn } from "./fill-column";
export { add, charge, mute, place } from "./neuron";
export { addNoise } from "./noise";
export { findHighest, findLeader, runAhead } from "./spike";
export { attach, clear } from "./state";
export { transmit } from "./transmit";
