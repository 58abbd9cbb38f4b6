import { writeMat } from "../matlab/write-mat.js";
import { writeNpz } from "../numpy/write-npz.js";
import { checkFormat } from "../results/format-of.js";
import type { Arrays } from "./nd-array.js";

/** How to write named arrays. */
export interface ArchiveOptions {
  /** `npz` for numpy, which is the default, or `mat` for MATLAB. Both hold the same arrays. */
  readonly format?: "npz" | "mat";
}

/** Named arrays in one file. */
export function writeArchive(arrays: Arrays, { format = "npz" }: ArchiveOptions): Uint8Array {
  checkFormat(format, ["npz", "mat"]);
  return format === "mat" ? writeMat(arrays) : writeNpz(arrays);
}
