/**
 * Loads shapes from modules on disk, for Node.
 * @module
 */
export { loadShape } from "./load-shape.js";
