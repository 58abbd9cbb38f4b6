// For the other parts of spikehedron alone. This is not public, and may change in any release.
export { brightnessOf } from "./pictures/brightness-of.js";
