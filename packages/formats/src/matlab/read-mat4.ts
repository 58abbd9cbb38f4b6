import { densify } from "../arrays/densify.js";
import { sizeOf } from "../arrays/dtype.js";
import {
  claimedSize,
  lazily,
  type Archive,
  type LazyArray,
  type NdArray,
} from "../arrays/nd-array.js";
import { readNumbers } from "../arrays/read-numbers.js";
import { ByteReader } from "../bytes/byte-reader.js";
import { latin1 } from "../bytes/latin1.js";
import { checkLimit, limits } from "../limits.js";
import { damaged } from "../wording.js";
import { charRows } from "./char-rows.js";
import { COMPLEX } from "./refusals.js";

// A variable starts with a decimal code: its thousands are the byte order, its tens one of these
// types, and its units one of these kinds.
const TYPES = ["float64", "float32", "int32", "int16", "uint16", "uint8"] as const;
const KINDS = ["numbers", "text", "sparse"] as const;

/** The variables of a MAT-file of version 4. */
export function readMat4(bytes: Uint8Array): Archive {
  const reader = new ByteReader(bytes, bytes[2] === 0 ? "little" : "big");
  const arrays = new Map<string, LazyArray>();
  while (reader.remaining > 0) {
    arrays.set(...openVariable(reader));
    checkLimit(arrays.size, limits.arrays, "variables or more");
  }
  return arrays;
}

function openVariable(reader: ByteReader): [string, LazyArray] {
  const code = reader.uint32() - (reader.littleEndian ? 0 : 1000);
  const [dtype, kind] = [TYPES[Math.floor(code / 10)], KINDS[code % 10]];
  const [rows, cols, imaginary] = [reader.uint32(), reader.uint32(), reader.uint32()];
  if (!dtype || !kind || imaginary > 1) throw damaged("a variable has an unknown type");
  const name = latin1(reader.take(reader.uint32()).subarray(0, 64)).split("\0")[0];
  const body = reader.take(rows * cols * sizeOf(dtype) * (1 + imaginary));
  if (imaginary || (kind === "sparse" && cols === 4)) return [name, lazily(() => COMPLEX)];

  const numbers = (): ArrayLike<number> => {
    claimedSize([rows, cols]);
    return readNumbers(body, dtype, reader.littleEndian);
  };
  if (kind === "text") {
    return [
      name,
      lazily(
        () => charRows(numbers(), rows),
        () => ({ kind, shape: [rows] }),
      ),
    ];
  }
  if (kind === "sparse") return [name, openSparse(numbers, rows, cols)];
  const shape = [rows, cols];
  const read = (): NdArray => ({ shape, dtype, data: numbers(), columnMajor: true });
  return [name, lazily(read, () => ({ kind, shape }))];
}

/** Three columns: each entry's row and column from 1, and its value. The last row is the size. */
function openSparse(numbers: () => ArrayLike<number>, rows: number, cols: number): LazyArray {
  if (cols !== 3 || rows === 0) throw damaged("a sparse matrix has impossible dimensions");
  const shapeIn = (table: ArrayLike<number>): number[] => [table[rows - 1], table[2 * rows - 1]];
  const read = (): NdArray => {
    const table = numbers();
    return densify(shapeIn(table), "float64", (add) => {
      for (let i = 0; i < rows - 1; i++)
        add(table[i] - 1, table[rows + i] - 1, table[2 * rows + i]);
    });
  };
  return lazily(read, () => ({ kind: "numbers", shape: shapeIn(numbers()) }));
}
