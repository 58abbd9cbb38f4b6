import { InputError } from "@spikehedron/linalg";
import { isIdx, readIdx } from "../arrays/read-idx.js";
import { gunzip } from "../bytes/decompress.js";
import { latin1 } from "../bytes/latin1.js";
import { checkLimit, limits } from "../limits.js";
import { NPY_SIGNATURE, PICKLE_REFUSAL, readNpy } from "../numpy/read-npy.js";
import { readNpz } from "../numpy/read-npz.js";
import { SAVE_AS_V7 } from "../wording.js";
import { fromArrays } from "./from-arrays.js";
import type { ReadContext } from "./read-context.js";
import type { Source } from "./source.js";

/** Formats that are recognized only to say what to do with them. */
const REFUSED: readonly (readonly [signatures: string[], advice: string])[] = [
  [["\x80\x02", "\x80\x03", "\x80\x04", "\x80\x05"], PICKLE_REFUSAL],
  [["\x89HDF"], `it is HDF5, which is not read. Save the data set with numpy.save. ${SAVE_AS_V7}`],
  [["\xd0\xcf\x11\xe0"], "it is a spreadsheet workbook. Save the sheet as CSV."],
  [
    ["\xff\xd8\xff", "GIF87a", "GIF89a", "II*\0", "MM\0*", "RIFF"],
    "it is a picture in a format that is not read. Save it as PNG.",
  ],
];

const NETPBM = /^P[1-6](\s|#[^\n\r]*[\n\r])+(\d+(\s|#[^\n\r]*[\n\r])+\d|#[^\n\r]*$|$)/;

/** Recognizes a file by its content, and decodes it. Larger decoders load when they are needed. */
export async function decodeFile(file: Uint8Array, context: ReadContext): Promise<Source> {
  checkLimit(file.length, limits.fileBytes, "bytes");
  const bytes = file[0] === 0x1f && file[1] === 0x8b ? gunzip(file) : file;
  const start = latin1(bytes.subarray(0, 256));
  if (start.startsWith(NPY_SIGNATURE)) return fromArrays("npy", readNpy(bytes), context);
  if (start.startsWith("PK\x03\x04") || start.startsWith("PK\x05\x06")) {
    return fromArrays("npz", readNpz(bytes), context);
  }
  if (/^MATLAB \d\.\d MAT-file/.test(start)) {
    const { readMat } = await import("../matlab/read-mat.js");
    const writer = /Platform: (posix|nt),/.test(start) ? "scipy" : "MATLAB";
    return { ...(await fromArrays("MAT", readMat(bytes), context)), writer };
  }
  if (isIdx(bytes)) return fromArrays("IDX", readIdx(bytes), context);
  if (start.startsWith("\x89PNG")) {
    const { readPng } = await import("../pictures/read-png.js");
    return { format: "PNG", scale: "brightness", ...readPng(bytes) };
  }
  if (NETPBM.test(start)) {
    const { readNetpbm } = await import("../pictures/read-netpbm.js");
    return { format: "Netpbm", scale: "brightness", ...readNetpbm(bytes) };
  }
  for (const [signatures, advice] of REFUSED) {
    if (signatures.some((signature) => start.startsWith(signature))) throw new InputError(advice);
  }
  const { readText } = await import("../text/read-text.js");
  return readText(bytes, context);
}
