/**
 * Pictures as PNG, in Node.
 * @module
 */
export { toPng, type PngOptions } from "./to-png.js";
