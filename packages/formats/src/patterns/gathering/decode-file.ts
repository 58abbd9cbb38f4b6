import { InputError } from "@spikehedron/linalg";
import { readIdx } from "../../arrays/read-idx.js";
import { gunzip } from "../../bytes/gunzip.js";
import { latin1 } from "../../bytes/latin1.js";
import { readZip } from "../../bytes/read-zip.js";
import { checkLimit, limits } from "../../limits.js";
import { readNpy } from "../../numpy/read-npy.js";
import { readNpz } from "../../numpy/read-npz.js";
import { readSparse } from "../../numpy/read-sparse.js";
import { fromPictures } from "../../pictures/from-pictures.js";
import type { Pictures } from "../../pictures/pixels.js";
import { recognize, type BinaryFormat } from "../../recognize/signatures.js";
import { adviceOnFile, adviceOnZip } from "../../recognize/unread.js";
import { fromArrays } from "./from-arrays.js";
import type { ReadContext } from "../read-context.js";
import type { Source } from "./source.js";

type Decoder = (bytes: Uint8Array, context: ReadContext) => Promise<Source>;

const picture =
  (format: string, load: () => Promise<(bytes: Uint8Array) => Pictures>): Decoder =>
  async (bytes, context) =>
    fromPictures(format, (await load())(bytes), context);

const DECODERS: Record<BinaryFormat, Decoder> = {
  npy: (bytes, context) => fromArrays("npy", readNpy(bytes), context),
  IDX: (bytes, context) => fromArrays("IDX", readIdx(bytes), context),
  zip: decodeZip,
  async "MAT 4"(bytes, context) {
    const { readMat4 } = await import("../../matlab/read-mat4.js");
    return fromArrays("MAT 4", readMat4(bytes), context);
  },
  async MAT(bytes, context) {
    const { readMat } = await import("../../matlab/read-mat.js");
    const source = await fromArrays("MAT", readMat(bytes, context.array), context);
    return { ...source, writer: writerOf(bytes) };
  },
  async "MAT 7.3"(bytes, context) {
    const { readMat73 } = await import("../../matlab/read-mat73.js");
    const source = await fromArrays("MAT 7.3", await readMat73(bytes, context.array), context);
    return { ...source, writer: writerOf(bytes) };
  },
  async HDF5(bytes, context) {
    const { readHdf5 } = await import("../../hdf5/read-hdf5.js");
    return fromArrays("HDF5", await readHdf5(bytes, context.array), context);
  },
  PNG: picture("PNG", async () => (await import("../../pictures/decoders/read-png.js")).readPng),
  JPEG: picture(
    "JPEG",
    async () => (await import("../../pictures/decoders/read-jpeg.js")).readJpeg,
  ),
  TIFF: picture(
    "TIFF",
    async () => (await import("../../pictures/decoders/tiff/read-tiff.js")).readTiff,
  ),
  BMP: picture("BMP", async () => (await import("../../pictures/decoders/read-bmp.js")).readBmp),
  Netpbm: decodeNetpbm,
};

/** Recognizes a file by its content, and decodes it. Larger decoders load when they are needed. */
export async function decodeFile(file: Uint8Array, context: ReadContext): Promise<Source> {
  checkLimit(file.length, limits.fileBytes, "bytes");
  const bytes = file[0] === 0x1f && file[1] === 0x8b ? gunzip(file) : file;
  const format = recognize(bytes);
  if (format) return DECODERS[format](bytes, context);
  const advice = adviceOnFile(bytes);
  if (advice) throw new InputError(advice);
  return decodeText(bytes, context);
}

async function decodeText(bytes: Uint8Array, context: ReadContext): Promise<Source> {
  const { readText } = await import("../../text/read-text.js");
  return readText(bytes, context);
}

async function decodeZip(bytes: Uint8Array, context: ReadContext): Promise<Source> {
  const files = readZip(bytes);
  if (files.has("xl/workbook.xml")) {
    const { readWorkbook } = await import("../../workbook/read-workbook.js");
    const { readGrid } = await import("../../text/read-grid.js");
    const { rows, notes } = readWorkbook(files, context.sheet);
    const source = readGrid(rows, context);
    return { ...source, format: "xlsx", notes: [...notes, ...source.notes] };
  }
  const advice = adviceOnZip([...files.keys()]);
  if (advice) throw new InputError(advice);
  const archive = readNpz(bytes);
  const sparse = context.array === undefined ? readSparse(archive) : undefined;
  return fromArrays(sparse ? "sparse npz" : "npz", sparse ?? archive, context);
}

/** A table whose rows are labeled P1, P2 and so on starts as a Netpbm picture does. */
async function decodeNetpbm(bytes: Uint8Array, context: ReadContext): Promise<Source> {
  const { readNetpbm } = await import("../../pictures/decoders/read-netpbm.js");
  try {
    return fromPictures("Netpbm", readNetpbm(bytes), context);
  } catch (error) {
    const secondLine = latin1(bytes.subarray(bytes.indexOf(10) + 1).subarray(0, 1));
    const mayBeTable =
      bytes[2] === 9 || (bytes[2] === 32 && bytes.includes(10) && /\p{L}/u.test(secondLine));
    if (!mayBeTable) throw error;
    return decodeText(bytes, context).catch(() => Promise.reject(error as Error));
  }
}

function writerOf(mat: Uint8Array): Source["writer"] {
  return /Platform: (posix|nt|CPython)\b/.test(latin1(mat.subarray(0, 116))) ? "scipy" : "MATLAB";
}
