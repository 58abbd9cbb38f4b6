import type { Dtype } from "../arrays/dtype.js";
import { claimedSize, product, type NdArray } from "../arrays/nd-array.js";
import { ByteReader } from "../bytes/byte-reader.js";
import { latin1 } from "../bytes/latin1.js";
import { checkLimit, limits } from "../limits.js";
import { damaged } from "../wording.js";
import { CLASS, ELEMENT, FLAG, numbersOf, readElement, type Element } from "./elements.js";
import { joinCells } from "./join-cells.js";

// prettier-ignore
const NUMERIC_CLASSES: readonly (Dtype | undefined)[] = [
  "float64", "float32", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64",
];

const MAX_DEPTH = 16;

const UNSUPPORTED = {
  refusal:
    "it is a MATLAB object, table or struct array. Save a plain matrix: " +
    "X = table2array(T); save('patterns.mat', 'X', '-v7').",
};

/** Counts the values of a whole file, and refuses too many. */
export type Spend = (values: number) => void;

/** A variable's arrays by name. A struct gives one for each field, named as `s.field`. */
export function readVariable(element: Element, spend: Spend, depth = 0): [string, NdArray][] {
  if (element.type !== ELEMENT.matrix) throw damaged("a variable is not a matrix");
  if (element.bytes.length === 0) return [["", { shape: [0, 0], dtype: "float64", data: [] }]];
  const reader = new ByteReader(element.bytes, element.order);
  const flags = numbersOf(readElement(reader))[0];
  const kind = flags & 0xff;
  const second = readElement(reader);
  // An opaque object, such as a table or a string array, has a name but no dimensions.
  if (kind > 16) return [[latin1(second.bytes.subarray(0, 64)), UNSUPPORTED]];
  const shape = readShape(second);
  const name = latin1(readElement(reader).bytes.subarray(0, 64));
  const readChild = (): [string, NdArray][] => readVariable(readElement(reader), spend, depth + 1);

  if (depth > MAX_DEPTH) return [[name, UNSUPPORTED]];
  if (flags & FLAG.complex) {
    return [[name, { refusal: "it holds complex numbers. Save real(X) or abs(X)." }]];
  }
  if (kind === CLASS.struct && product(shape) === 1) {
    return readFieldNames(reader).flatMap((field) =>
      readChild().map(([inner, array]): [string, NdArray] => [`${name}.${field}${inner}`, array]),
    );
  }
  if (kind === CLASS.cell) {
    const length = claimedSize(shape, limits.patterns);
    return [[name, joinCells(Array.from({ length }, () => readChild()[0]?.[1] ?? UNSUPPORTED))]];
  }
  spend(claimedSize(shape));
  return [[name, readValues(reader, flags, shape)]];
}

function readShape(element: Element): number[] {
  const lengths = numbersOf(element);
  const shape = lengths.length <= 64 ? Array.from(lengths) : [];
  if (shape.length < 2 || shape.some((length) => !Number.isInteger(length) || length < 0)) {
    throw damaged("a variable has impossible dimensions");
  }
  return shape;
}

function readFieldNames(reader: ByteReader): string[] {
  const width = numbersOf(readElement(reader))[0];
  const { bytes } = readElement(reader);
  if (!(width >= 1)) return [];
  return Array.from({ length: Math.min(bytes.length / width, reader.remaining) }, (_, i) => {
    return latin1(bytes.subarray(i * width, (i + 1) * width)).split("\0")[0];
  });
}

function readValues(reader: ByteReader, flags: number, shape: number[]): NdArray {
  const kind = flags & 0xff;
  if (kind === CLASS.char) return readCharacters(readElement(reader), shape);
  const numeric = kind === CLASS.sparse ? "float64" : NUMERIC_CLASSES[kind - CLASS.double];
  if (!numeric) return UNSUPPORTED;
  const dtype = flags & FLAG.logical ? "bool" : numeric;
  const data =
    kind === CLASS.sparse ? readSparse(reader, shape, dtype) : numbersOf(readElement(reader));
  if (data.length !== product(shape)) throw damaged("a variable does not fill its dimensions");
  return { shape, dtype, data, columnMajor: true };
}

function readCharacters(element: Element, shape: number[]): NdArray {
  checkLimit(element.bytes.length, 8 * limits.patterns, "bytes of text");
  const letters =
    element.type === ELEMENT.utf8
      ? Array.from(new TextDecoder().decode(element.bytes))
      : Array.from(numbersOf(element), (code) => String.fromCharCode(code));
  const rows = Array.from({ length: claimedSize([shape[0]], limits.patterns) }, () => "");
  if (rows.length > 0) for (const [i, letter] of letters.entries()) rows[i % rows.length] += letter;
  return { shape: [rows.length], strings: rows.map((row) => row.trimEnd()) };
}

function readSparse(reader: ByteReader, [rows, cols]: number[], dtype: Dtype): Float64Array {
  const [rowOf, starts] = [numbersOf(readElement(reader)), numbersOf(readElement(reader))];
  const stored = readElement(reader);
  // MATLAB writes a logical's values as single bytes, whatever their tag says.
  const values = dtype === "bool" ? undefined : numbersOf(stored);
  if (starts.length !== cols + 1) throw damaged("a sparse matrix miscounts its columns");
  const data = new Float64Array(rows * cols);
  for (let j = 0; j < cols; j++) {
    if (!(starts[j] <= starts[j + 1])) throw damaged("a sparse matrix is out of order");
    for (let at = starts[j]; at < starts[j + 1]; at++) {
      if (!(rowOf[at] >= 0 && rowOf[at] < rows)) throw damaged("a sparse entry is out of bounds");
      data[j * rows + rowOf[at]] = values ? values[at] : 1;
    }
  }
  return data;
}
