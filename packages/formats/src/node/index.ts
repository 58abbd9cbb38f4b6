/**
 * Files, folders and standard input, and atomic writes.
 * @module
 */
export { loadFile, loadFiles } from "./load-files.js";
export { saveFile } from "./save-file.js";
export { saveMemory } from "./save-memory.js";
