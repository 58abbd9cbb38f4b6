import { densify, forEachStored } from "../arrays/densify.js";
import type { Dtype } from "../arrays/dtype.js";
import {
  claimedSize,
  lazily,
  product,
  type LazyArray,
  type NdArray,
  type RefusedArray,
} from "../arrays/nd-array.js";
import { ByteReader } from "../bytes/byte-reader.js";
import { latin1 } from "../bytes/latin1.js";
import { damaged } from "../wording.js";
import { charRows, checkTextSize } from "./char-rows.js";
import { MAX_DEPTH, NUMERIC_CLASSES } from "./classes.js";
import { CLASS, ELEMENT, FLAG, numbersOf, readElement, type Element } from "./elements.js";
import { joinCells } from "./join-cells.js";
import { COMPLEX, UNSUPPORTED } from "./refusals.js";

const DTYPES_BY_CLASS = [...NUMERIC_CLASSES.values()];

/** What the start of a variable tells. */
export interface Heading {
  readonly name: string;
  readonly kind: number;
  readonly flags: number;
  readonly shape: readonly number[];
  /** Whether it is a single struct, whose fields are arrays of their own. */
  readonly isStruct: boolean;
  /** The bytes that the heading takes. */
  readonly length: number;
}

/** Reads a variable's class, dimensions and name. The element may be cut off after them. */
export function readHeading({ type, bytes, order }: Element): Heading {
  if (type !== ELEMENT.matrix) throw damaged("a variable is not a matrix");
  if (bytes.length === 0) {
    return { name: "", kind: CLASS.double, flags: 0, shape: [0, 0], isStruct: false, length: 0 };
  }
  const reader = new ByteReader(bytes, order);
  const flags = numbersOf(readElement(reader))[0];
  const kind = flags & 0xff;
  // An opaque object, such as a table or a string array, has a name but no dimensions.
  const shape = kind > 16 ? [] : readShape(readElement(reader));
  const name = latin1(readElement(reader).bytes.subarray(0, 64));
  const isStruct = kind === CLASS.struct && product(shape) === 1;
  return { name, kind, flags, shape, isStruct, length: reader.offset };
}

/** A variable that is no struct. `load` is called only if its values are. */
export function openVariable(heading: Heading, load: () => Element, depth = 0): LazyArray {
  const { kind, flags, shape } = heading;
  const body = (): ByteReader => bodyOf(load(), heading);
  const refused = (array: RefusedArray): LazyArray => lazily(() => array);
  if (depth > MAX_DEPTH) return refused(UNSUPPORTED);
  if (flags & FLAG.complex) return refused(COMPLEX);
  if (kind === CLASS.cell) return lazily(() => readCells(body(), shape, depth));
  if (kind === CLASS.char) {
    return lazily(
      () => readCharacters(readElement(body()), shape[0]),
      () => ({ kind: "text", shape: [shape[0]] }),
    );
  }
  const numeric = kind === CLASS.sparse ? "float64" : DTYPES_BY_CLASS[kind - CLASS.double];
  if (!numeric) return refused(UNSUPPORTED);
  const dtype = flags & FLAG.logical ? "bool" : numeric;
  const read = (): NdArray => {
    const size = claimedSize(shape);
    if (kind === CLASS.sparse) return readSparse(body(), shape, dtype);
    const data = heading.length > 0 ? numbersOf(readElement(body())) : [];
    if (data.length !== size) throw damaged("a variable does not fill its dimensions");
    return { shape, dtype, data, columnMajor: true };
  };
  return lazily(read, () => ({ kind: "numbers", shape }));
}

/** The arrays in a struct, named as `.field` or `.field.inner`. */
export function openFields(struct: Element, depth = 0): [string, LazyArray][] {
  const reader = bodyOf(struct, readHeading(struct));
  return readFieldNames(reader).flatMap((field): [string, LazyArray][] => {
    const child = readElement(reader);
    const heading = readHeading(child);
    return heading.isStruct && depth < MAX_DEPTH
      ? openFields(child, depth + 1).map(([inner, array]) => [`.${field}${inner}`, array])
      : [[`.${field}`, openVariable(heading, () => child, depth + 1)]];
  });
}

function bodyOf({ bytes, order }: Element, heading: Heading): ByteReader {
  return new ByteReader(bytes, order).seek(heading.length);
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

function readCells(reader: ByteReader, shape: readonly number[], depth: number): NdArray {
  return joinCells(shape, () => {
    const cell = readElement(reader);
    return openVariable(readHeading(cell), () => cell, depth + 1);
  });
}

function readCharacters(element: Element, rows: number): NdArray {
  checkTextSize(element.bytes.length);
  const isUtf8 = element.type === ELEMENT.utf8;
  return charRows(isUtf8 ? [...new TextDecoder().decode(element.bytes)] : numbersOf(element), rows);
}

function readSparse(reader: ByteReader, shape: readonly number[], dtype: Dtype): NdArray {
  const [rowOf, starts] = [numbersOf(readElement(reader)), numbersOf(readElement(reader))];
  const stored = readElement(reader);
  // MATLAB writes a logical's values as single bytes, whatever their tag says.
  const inBytes =
    dtype === "bool" && [rowOf.length, starts[shape[1]]].includes(stored.bytes.length);
  const values = inBytes ? stored.bytes : numbersOf(stored);
  return densify(shape, dtype, (add) =>
    forEachStored(starts, shape[1], (column, at) => add(rowOf[at], column, values[at])),
  );
}
