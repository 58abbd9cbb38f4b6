/**
 * Loads shapes from modules on disk, for Node.
 * @module
 */
export { isShapePath, loadShape } from "./load-shape.js";
