import { InputError } from "@spikehedron/linalg";
import type { Archive, NdArray } from "../arrays/nd-array.js";
import { readZip } from "../bytes/read-zip.js";
import { readNpy } from "./read-npy.js";

/** The arrays of an npz file. */
export function readNpz(bytes: Uint8Array): Archive {
  const files = readZip(bytes);
  const arrays = new Map<string, () => NdArray>();
  for (const [name, unpack] of files) {
    if (!name.endsWith(".npy") || name.startsWith("__MACOSX/")) continue;
    let array: NdArray | undefined;
    arrays.set(name.slice(0, -4), () => (array ??= readNpy(unpack())));
  }
  if (arrays.size > 0) return arrays;
  throw new InputError(
    files.has("xl/workbook.xml") || files.has("content.xml")
      ? "it is a spreadsheet workbook. Save the sheet as CSV."
      : "it is a zip archive with no npy arrays in it. Unpack it, and give its files or its folder.",
  );
}
