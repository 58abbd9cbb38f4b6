import { densify, forEachStored, type AddEntry } from "../arrays/densify.js";
import { rowMajor, type Archive, type NumberArray } from "../arrays/nd-array.js";
import { damaged } from "../wording.js";

type Part = (name: string) => NumberArray;
type Layout = (part: Part, shape: readonly number[], add: AddEntry) => void;

/** How each of scipy's formats places its `data`. */
const LAYOUTS: Record<string, Layout> = {
  csr(part, [rows], add) {
    const [{ data: columns }, { data }] = [part("indices"), part("data")];
    forEachStored(part("indptr").data, rows, (row, at) => add(row, columns[at], data[at]));
  },
  csc(part, [rows, cols], add) {
    LAYOUTS.csr(part, [cols, rows], (column, row, value) => add(row, column, value));
  },
  coo(part, _, add) {
    const [rows, columns, data] = ["row", "col", "data"].map((name) => part(name).data);
    for (let at = 0; at < data.length; at++) add(rows[at], columns[at], data[at]);
  },
  bsr(part, [rows], add) {
    const [, height, width] = part("data").shape;
    const [{ data: columns }, data] = [part("indices"), rowMajor(part("data"))];
    const size = height * width;
    if (!(size > 0)) throw damaged("a sparse matrix has empty blocks");
    forEachStored(part("indptr").data, rows / height, (row, at) => {
      for (let k = 0; k < size; k++) {
        const [down, across] = [Math.floor(k / width), k % width];
        add(row * height + down, columns[at] * width + across, data[at * size + k]);
      }
    });
  },
  dia(part, [rows, cols], add) {
    const [{ data: offsets }, data] = [part("offsets"), rowMajor(part("data"))];
    const length = data.length / offsets.length;
    for (let at = 0; at < data.length; at++) {
      const column = at % length;
      const row = column - offsets[Math.floor(at / length)];
      if (row >= 0 && row < rows && column < cols) add(row, column, data[at]);
    }
  },
};

/** The matrix of a file that `scipy.sparse.save_npz` wrote, or undefined for any other npz. */
export function readSparse(archive: Archive): NumberArray | undefined {
  if (!["format", "shape", "data"].every((name) => archive.has(name))) return undefined;
  const format = archive.get("format")?.();
  const name = format && "strings" in format ? format.strings[0] : "";
  if (!Object.hasOwn(LAYOUTS, name)) return undefined;
  const part: Part = (key) => {
    const array = archive.get(key)?.();
    if (array && "data" in array) return array;
    throw damaged(`its sparse matrix has no real numbers named ${key}`);
  };
  const shape = Array.from(part("shape").data);
  return densify(shape, part("data").dtype, (add) => LAYOUTS[name](part, shape, add));
}
