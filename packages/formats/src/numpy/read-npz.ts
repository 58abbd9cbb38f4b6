import { InputError } from "@spikehedron/linalg";
import { lazily, type Archive, type LazyArray, type Outline } from "../arrays/nd-array.js";
import { readZip, type ZippedFile } from "../bytes/read-zip.js";
import { checkLimit, limits } from "../limits.js";
import { outlineNpy, readNpy } from "./read-npy.js";

/** The longest header of npy version 1. Only record arrays, which are not read, need more. */
const HEADER_BYTES = 10 + 2 ** 16;

/** The arrays of an npz file. */
export function readNpz(bytes: Uint8Array): Archive {
  const arrays = new Map<string, LazyArray>();
  for (const [name, file] of readZip(bytes)) {
    if (name.endsWith(".npy") && !name.startsWith("__MACOSX/")) {
      arrays.set(name.slice(0, -4), openNpy(file));
    }
  }
  if (arrays.size > 0) return arrays;
  throw new InputError(
    "it is a zip archive with no npy arrays in it. Unpack it, and give its files or its folder.",
  );
}

function openNpy(file: ZippedFile): LazyArray {
  const outline = (): Outline | undefined => outlineNpy(file.start(HEADER_BYTES), file.size);
  return lazily(() => {
    checkLimit(file.size, limits.fileBytes, "bytes unpacked");
    // Nothing is unpacked for an array that lies about its size, or that will be refused.
    return readNpy(outline()?.kind === "other" ? file.start(HEADER_BYTES) : file.unpack());
  }, outline);
}
