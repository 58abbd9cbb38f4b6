import { clockedBase64, threadedBase64 } from "../../../generated/wasm.js";
import { lazyModule } from "../../wasm/lazy-module.js";

/** The exports of assembly/clocked/index.ts, where they are described. */
export interface Wasm {
  scatter(job: number): void;
  advanceSlab(slab: number, own: number): void;
  addUpSlabs(slabs: number): void;
}

// As in assembly/clocked/layout.ts. Addresses and sizes are in bytes.
export const TILE = 32;
export const SLAB = 2048;
export const MAX_STEPS = 16;
export const LAYOUT_ADDRESS = 64;
export const RUN_ADDRESS = 256;
export const ROUTE_BYTES = 28;
export const COLUMN_BYTES = 12;
/** What a thread needs for itself, in whole pages so that no two share a cache line. */
export const OWN_BYTES = 34 * 4096;

/** The compiled kernel, or null where it cannot run. */
export const plainModule = lazyModule(clockedBase64);
/** The same for a memory that threads share. */
export const threadedModule = lazyModule(threadedBase64);
