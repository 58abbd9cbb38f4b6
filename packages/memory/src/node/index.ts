/**
 * Recall batches of cues on several threads, in Node.
 * @module
 */
export { recallBatch, type ThreadOptions } from "./recall-batch.js";
