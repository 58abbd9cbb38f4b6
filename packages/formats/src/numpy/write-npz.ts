import { zipSync } from "fflate";
import type { Arrays } from "../arrays/nd-array.js";
import { writeNpy } from "./write-npy.js";

/** An npz file. It has a fixed date, so that the same arrays give the same bytes. */
export function writeNpz(arrays: Arrays, { compressed = false } = {}): Uint8Array {
  const files = Object.entries(arrays).map(
    ([name, array]) => [`${name}.npy`, writeNpy(array)] as const,
  );
  // Zip dates are in local time, so this one reads the same in every time zone.
  const mtime = new Date(1980, 0, 1, 12);
  return zipSync(Object.fromEntries(files), { level: compressed ? 6 : 0, mtime });
}
