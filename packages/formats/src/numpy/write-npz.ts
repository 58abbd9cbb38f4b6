import { zipSync } from "fflate";
import type { Arrays } from "../arrays/nd-array.js";
import { concatenate } from "../bytes/concatenate.js";
import { zipParts } from "../bytes/zip-parts.js";
import { npyParts, writeNpy } from "./write-npy.js";

/** An npz file. It has a fixed date, so that the same arrays give the same bytes. */
export function writeNpz(arrays: Arrays, { compressed = false } = {}): Uint8Array {
  if (!compressed) return concatenate(npzParts(arrays));
  const files = Object.entries(arrays).map(
    ([name, array]) => [`${name}.npy`, writeNpy(array)] as const,
  );
  // Zip dates are in local time, so this one reads the same in every time zone.
  const mtime = new Date(1980, 0, 1, 12);
  return zipSync(Object.fromEntries(files), { level: 6, mtime });
}

/** An uncompressed npz file in parts, most of which are views of the arrays. */
export function npzParts(arrays: Arrays): Uint8Array[] {
  const entries = Object.entries(arrays);
  return zipParts(new Map(entries.map(([name, array]) => [`${name}.npy`, npyParts(array)])));
}
