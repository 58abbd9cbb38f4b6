import { InputError } from "@spikehedron/linalg";
import { DTYPE_NAMES, DTYPES } from "../arrays/dtype.js";
import {
  claimedSize,
  product,
  type NdArray,
  type NumberArray,
  type Outline,
} from "../arrays/nd-array.js";
import { readNumbers } from "../arrays/read-numbers.js";
import { ByteReader } from "../bytes/byte-reader.js";
import { latin1 } from "../bytes/latin1.js";
import { checkLimit, limits } from "../limits.js";
import { damaged, quoted } from "../wording.js";
import { readHalves, readLongDoubles } from "./rare-floats.js";

/** How every npy file starts. */
export const NPY_SIGNATURE = "\x93NUMPY";

/** Why pickles are not read, and what to do. */
export const PICKLE_REFUSAL =
  "it holds pickled Python objects, which can run code and are never read. " +
  "Save plain numbers: numpy.save(path, numpy.array(patterns, dtype=float)), and labels with dtype=str.";

const MAX_HEADER_BYTES = 2 ** 20;
const TYPE = /^([<>|=]?)([biufcSU])(\d{1,9})$/;

type Numbers = Pick<NumberArray, "dtype" | "data">;

/** The array of an npy file of version 1, 2 or 3. */
export function readNpy(bytes: Uint8Array): NdArray {
  const reader = new ByteReader(bytes, "little");
  const { descr, shape, columnMajor } = readHeader(reader);
  if (/^.?O/.test(descr)) return { refusal: PICKLE_REFUSAL };
  const type = TYPE.exec(descr);
  if (!type) return unsupported(descr);
  const [littleEndian, kind, size] = [type[1] !== ">", type[2], Number(type[3])];
  const isText = kind === "S" || kind === "U";
  const count = claimedSize(shape, isText ? limits.patterns : limits.values);
  const body = reader.take(count * size * (kind === "U" ? 4 : 1));
  if (reader.remaining > 0) {
    throw new InputError(
      "it is longer than its header says: it is damaged, or holds several arrays. Save one array.",
    );
  }
  if (isText) return { shape, strings: readStrings(body, count, kind, littleEndian) };
  const numbers = readReals(body, kind === "c" ? `f${size / 2}` : kind + size, littleEndian);
  if (!numbers) return unsupported(descr);
  const array = { shape, columnMajor, ...numbers };
  return kind === "c" ? realPart(array) : array;
}

/** What the start of an npy file of `size` bytes tells. Complex numbers must be looked at. */
export function outlineNpy(start: Uint8Array, size: number): Outline | undefined {
  const reader = new ByteReader(start, "little");
  const { descr, shape } = readHeader(reader);
  const [, , kind, width] = TYPE.exec(descr) ?? [];
  if (!kind) return { kind: "other" };
  if (reader.offset + product(shape) * Number(width) * (kind === "U" ? 4 : 1) !== size) {
    throw damaged("an array does not have the size that its header says");
  }
  return kind === "c" ? undefined : { kind: "SU".includes(kind) ? "text" : "numbers", shape };
}

// The header is a Python literal. Its three fields are matched, and nothing is evaluated.
function readHeader(reader: ByteReader): { descr: string; shape: number[]; columnMajor: boolean } {
  if (latin1(reader.take(6)) !== NPY_SIGNATURE) throw damaged("an array has no npy signature");
  const [major, minor] = reader.take(2);
  if (major < 1 || major > 3) {
    throw new InputError(`it is npy version ${major}.${minor}. Save it as version 1, 2 or 3.`);
  }
  const length = major === 1 ? reader.uint16() : reader.uint32();
  if (length > MAX_HEADER_BYTES) throw damaged("its header is too long");
  const header = latin1(reader.take(length)).replace(/\s/g, "").replaceAll('"', "'");
  const descr = /'descr':(?:'([^']*)'|\[)/.exec(header);
  const order = /'fortran_order':(True|False)/.exec(header);
  const shape = /'shape':\(((?:\d+L?,){0,64}(?:\d+L?)?)\)/.exec(header);
  if (!descr || !order || !shape) throw damaged("its header cannot be read");
  return {
    descr: descr[1] ?? "records",
    shape: (shape[1].match(/\d+/g) ?? []).map(Number),
    columnMajor: order[1] === "True",
  };
}

/** Numbers of the type that a numpy code such as `f4` names, if it is known. */
export function readReals(
  body: Uint8Array,
  code: string,
  littleEndian: boolean,
): Numbers | undefined {
  if (code === "f2") return { dtype: "float32", data: readHalves(body, littleEndian) };
  if (code === "f12" || code === "f16") {
    return { dtype: "float64", data: readLongDoubles(body, Number(code.slice(1)), littleEndian) };
  }
  const dtype = DTYPE_NAMES.find((name) => DTYPES[name].code === code);
  return dtype && { dtype, data: readNumbers(body, dtype, littleEndian) };
}

function realPart(pairs: NumberArray): NdArray {
  const data = new Float64Array(pairs.data.length / 2);
  for (let i = 0; i < data.length; i++) {
    if (pairs.data[2 * i + 1] !== 0) {
      return { refusal: "it holds complex numbers. Save their real part or their magnitude." };
    }
    data[i] = pairs.data[2 * i];
  }
  return { ...pairs, data };
}

function readStrings(
  body: Uint8Array,
  count: number,
  kind: string,
  littleEndian: boolean,
): string[] {
  checkLimit(body.length, limits.textBytes, "bytes of text");
  const size = body.length / count;
  return Array.from({ length: count }, (_, i) => {
    const item = body.subarray(i * size, (i + 1) * size);
    const codes = kind === "S" ? item : readNumbers(item, "uint32", littleEndian);
    let length = codes.length;
    while (length > 0 && codes[length - 1] === 0) length--;
    if (kind === "S") return new TextDecoder().decode(item.subarray(0, length));
    let text = "";
    for (let at = 0; at < length; at++) {
      if (codes[at] > 0x10ffff) throw damaged("a string is not Unicode");
      text += String.fromCodePoint(codes[at]);
    }
    return text;
  });
}

function unsupported(descr: string): NdArray {
  return { refusal: `its dtype is ${quoted(descr)}. Save a plain array of numbers or booleans.` };
}
