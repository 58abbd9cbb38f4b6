import type { Dtype } from "../arrays/dtype.js";

/** How deep structs and cells may lie in each other. */
export const MAX_DEPTH = 16;

/** MATLAB's numeric classes by name, in the order of their codes from 6 up. */
export const NUMERIC_CLASSES: ReadonlyMap<string, Dtype> = new Map([
  ["double", "float64"],
  ["single", "float32"],
  ...(["int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64"] as const).map(
    (name) => [name, name] as const,
  ),
]);
