import { isIdx } from "../arrays/read-idx.js";
import { latin1 } from "../bytes/latin1.js";
import { NPY_SIGNATURE } from "../numpy/read-npy.js";

const HDF5_SIGNATURE = "\x89HDF\r\n\x1a\n";
const MAT = /^MATLAB \d\.\d MAT-file/;
const NETPBM = /^P[1-6](\s|#[^\n\r]*[\n\r])+(\d+(\s|#[^\n\r]*[\n\r])+\d|#[^\n\r]*$|$)/;
const BMP_HEADER_SIZES = [12, 40, 52, 56, 64, 108, 124];

type Test = (start: string, bytes: Uint8Array) => boolean;

const startsWith =
  (...signatures: string[]): Test =>
  (start) =>
    signatures.some((signature) => start.startsWith(signature));

/** How each binary format is told, in the order in which they are tried. */
const TESTS = {
  npy: startsWith(NPY_SIGNATURE),
  zip: startsWith("PK\x03\x04", "PK\x05\x06"),
  // The first of these files called themselves 7.0, but all have version 2 before the byte order.
  "MAT 7.3": (start) => MAT.test(start) && start.slice(124, 126).includes("\x02"),
  MAT: (start) => MAT.test(start),
  IDX: (_, bytes) => isIdx(bytes),
  PNG: startsWith("\x89PNG"),
  JPEG: startsWith("\xff\xd8\xff"),
  TIFF: startsWith("II*\0", "MM\0*", "II+\0", "MM\0+"),
  BMP: (start, bytes) =>
    start.startsWith("BM") &&
    BMP_HEADER_SIZES.includes(bytes[14]) &&
    start.startsWith("\0\0\0", 15),
  Netpbm: (start) => NETPBM.test(start),
  HDF5: (_, bytes) => isHdf5(bytes),
  "MAT 4": (_, bytes) => isMat4(bytes),
} satisfies Record<string, Test>;

/** A binary format that is read. */
export type BinaryFormat = keyof typeof TESTS;

/** The binary format that the bytes start as, if any. */
export function recognize(bytes: Uint8Array): BinaryFormat | undefined {
  const start = latin1(bytes.subarray(0, 256));
  return (Object.keys(TESTS) as BinaryFormat[]).find((format) => TESTS[format](start, bytes));
}

/** A block of the user's own, of 512 bytes times a power of two, may come first. */
function isHdf5(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at = Math.max(512, 2 * at)) {
    if (latin1(bytes.subarray(at, at + 8)) === HDF5_SIGNATURE) return true;
  }
  return false;
}

/** Version 4 has no signature. It starts with a type, two lengths, a flag and the size of a name. */
function isMat4(bytes: Uint8Array): boolean {
  if (bytes.length < 22) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset, 20);
  const isLittle = bytes[2] === 0;
  const [type, flag, nameBytes] = [0, 12, 16].map((at) => view.getUint32(at, isLittle));
  const code = type - (isLittle ? 0 : 1000);
  const name = latin1(bytes.subarray(20, 20 + Math.min(nameBytes, 256)));
  return code >= 0 && code <= 52 && code % 10 <= 2 && flag <= 1 && /^[ -~]+\0$/.test(name);
}
