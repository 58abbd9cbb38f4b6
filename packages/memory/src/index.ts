/**
 * Store patterns in a spiking neural network, and recall them from noisy cues.
 * @module
 */
export { check, type Report } from "./check.js";
export type { Corruption } from "./corrupt.js";
export type { CheckOptions } from "./design.js";
export type { LiveRecall, RecallSnapshot } from "./live-recall.js";
export type { DenseData, MemoryData } from "./memory-data.js";
export type { Memory, Repair } from "./memory.js";
export type { Tally } from "./reader.js";
export type { Recall, RecallOptions, StartOptions } from "./recall.js";
export { restoreMemory, type RestoreOptions } from "./restore-memory.js";
export { StorageError } from "./storage-error.js";
export { storePairs, type Association } from "./store-pairs.js";
export { store, type StoreOptions } from "./store.js";
