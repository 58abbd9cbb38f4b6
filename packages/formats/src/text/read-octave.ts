import { claimedSize, type Archive, type NdArray } from "../arrays/nd-array.js";
import { checkLimit, limits } from "../limits.js";
import { quoted } from "../wording.js";
import { parseCell } from "./cells.js";
import { linesOf } from "./decode-text.js";
import { NumberList } from "./number-list.js";

/** A variable as Octave saves it: comments such as `# rows: 2`, and then lines of values. */
interface Variable {
  readonly fields: Map<string, string>;
  readonly lines: string[];
  /** What a cell array holds. */
  readonly elements: Variable[];
}

/** Whether text starts as that of Octave's `save` does. */
export function isOctave(start: string): boolean {
  return /^(# Created by Octave.*\s+)?# name: .+\s+# type: /.test(start);
}

/** The variables of Octave's text format. Undefined for one plain matrix, which is just a table. */
export function readOctave(utf8: Uint8Array): Archive | undefined {
  const variables = new Map<string, Variable>();
  let [current, outer]: (Variable | undefined)[] = [];
  let count = 0;
  for (const line of linesOf(utf8)) {
    const [, field, value] =
      /^# (name|type|rows|columns|ndims|nnz|elements|length): (.*)/.exec(line) ?? [];
    if (field === "name") {
      checkLimit(++count, limits.columns, "variables or more");
      current = { fields: new Map(), lines: [], elements: [] };
      if (value === "<cell-element>") outer?.elements.push(current);
      else variables.set(value.trim(), (outer = current));
    } else if (field) current?.fields.set(field, value.trim());
    else if (line) current?.lines.push(line);
  }
  const isTable =
    count === 1 && current?.fields.get("type") === "matrix" && current.fields.has("rows");
  if (isTable) return undefined;
  return new Map([...variables].map(([name, variable]) => [name, () => toArray(variable)]));
}

function toArray(variable: Variable): NdArray {
  const { fields, lines, elements } = variable;
  const type = fields.get("type")?.replace(/^global /, "") ?? "";
  if (type.endsWith("string")) return { shape: [lines.length], strings: lines };
  if (
    type === "cell" &&
    elements.every((element) => element.fields.get("type")?.endsWith("string"))
  ) {
    return {
      shape: [elements.length],
      strings: elements.map((element) => element.lines.join("\n")),
    };
  }
  if (!/^(sparse )?(bool|(bool |float |u?int\d+ )?(matrix|scalar))$/.test(type)) {
    return {
      refusal: `it is an Octave ${quoted(type)}, which is not read. Save it as a full matrix.`,
    };
  }
  // With "ndims", the first line gives the size, and the values follow column by column.
  const columnMajor = fields.has("ndims");
  const sizes = columnMajor
    ? (lines[0] ?? "").trim().split(/\s+/)
    : [fields.get("rows") ?? 1, fields.get("columns") ?? 1];
  const shape = sizes.map(Number);
  const values = numbersIn(lines.slice(columnMajor ? 1 : 0));
  const damaged = {
    refusal: "its values do not fit the size that its comments give. Save it again.",
  };
  if (!values || shape.length > 64 || !shape.every((size) => Number.isInteger(size) && size >= 0))
    return damaged;
  const size = claimedSize(shape);
  const data = type.startsWith("sparse")
    ? fromTriples(values, shape, Number(fields.get("nnz")))
    : values;
  if (data?.length !== size) return damaged;
  return { shape, dtype: type.includes("bool") ? "bool" : "float64", data, columnMajor };
}

function numbersIn(lines: readonly string[]): ArrayLike<number> | undefined {
  const numbers = new NumberList(lines.reduce((sum, line) => sum + line.length, 0));
  for (const line of lines) {
    const row = (line.match(/\S+/g) ?? []).map(parseCell);
    if (!row.every((value) => value !== undefined)) return undefined;
    numbers.append(Float64Array.from(row));
  }
  return numbers.values();
}

/** A sparse matrix lists the row, the column and the value of each entry, counted from 1. */
function fromTriples(
  triples: ArrayLike<number>,
  [rows, columns]: readonly number[],
  count: number,
): Float64Array | undefined {
  if (triples.length !== 3 * count) return undefined;
  const data = new Float64Array(rows * columns);
  for (let at = 0; at < triples.length; at += 3) {
    const [i, j] = [triples[at] - 1, triples[at + 1] - 1];
    if (!(i >= 0 && i < rows && j >= 0 && j < columns) || i % 1 || j % 1) return undefined;
    data[i * columns + j] = triples[at + 2];
  }
  return data;
}
