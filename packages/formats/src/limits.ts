import { InputError } from "@spikehedron/linalg";

/** The largest inputs and outputs. All 60,000 MNIST images are 47 million values. */
export const limits = Object.freeze({
  /** The bytes of one file, before and after decompression: 1 GiB. */
  fileBytes: 2 ** 30,
  /** The bytes of one CSV, text or JSON file: 480 MiB, near the longest string of JavaScript. */
  textBytes: 480 * 2 ** 20,
  /** The values of one array, and of all the files that are read together. */
  values: 2 ** 28,
  /** The pixels of one picture: 4096 × 4096. */
  pixels: 2 ** 24,
  /** The columns of a table. */
  columns: 2 ** 20,
  /** The patterns of all the files that are read together. */
  patterns: 2 ** 22,
  /** The arrays of one MAT or HDF5 file, and the pages of a TIFF. */
  arrays: 2 ** 17,
  /** The cells of one sheet of a workbook, with the empty ones between them. */
  cells: 2 ** 24,
});

/** Refuses a size past its limit. Call it before allocating. */
export function checkLimit(size: number, limit: number, unit: string): void {
  if (size <= limit) return;
  const [claimed, allowed] = [size, limit].map((count) => count.toLocaleString("en-US"));
  throw new InputError(
    `it would take ${claimed} ${unit}, and the limit is ${allowed}. Use a smaller part of the data.`,
  );
}
