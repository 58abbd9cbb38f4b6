export type { DenseData, MemoryData } from "./memory-data.js";
