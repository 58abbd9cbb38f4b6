import { InputError } from "@spikehedron/linalg";
import type { NdArray } from "../../arrays/nd-array.js";
import { checkLimit, limits } from "../../limits.js";
import { fromArrays } from "../../patterns/gathering/from-arrays.js";
import type { ReadContext } from "../../patterns/read-context.js";
import type { Source } from "../../patterns/gathering/source.js";
import { listed, quoted } from "../../wording.js";
import { readGrid, type GridCell } from "../read-grid.js";
import { namesLabels } from "../table/layouts/column-names.js";
import { entriesOf } from "./json-pieces.js";
import { toArray, type JsonList } from "./to-array.js";

/** Whether a parsed value is an object with fields. */
export function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A list of objects, each one pattern: in a field that is a list, or with a field for each entry. */
export async function readRecords(list: JsonList, context: ReadContext): Promise<Source> {
  const fields = fieldsOf(list);
  const names = fields.map(([name]) => name);
  const rows = { [Symbol.iterator]: () => rowsOf(list, names) };
  const lists = fields.flatMap(([, value], j) => (Array.isArray(value) ? [j] : []));
  if (lists.length === 0) return readRows(names, rows, context);

  const column = (j: number): JsonList => ({
    *batches() {
      for (const row of rows) yield [row[j]];
    },
    capacity: list.capacity,
  });
  const archive = new Map(lists.map((j) => [names[j], (): NdArray => toArray(column(j))]));
  const source = await fromArrays("JSON", archive, context);
  const label = labelField(fields, context.labelColumn);
  const labels =
    label < 0 ? undefined : Array.from(rows, (row) => String(toCell(row[label]) ?? ""));
  const skipped = names.filter((_, j) => j !== label && !lists.includes(j)).map(quoted);
  const notes = [
    ...(labels ? [`field ${quoted(names[label])} is labels`] : []),
    ...(skipped.length > 0
      ? [`${skipped.length > 1 ? "fields" : "field"} ${listed(skipped)} skipped`]
      : []),
  ];
  return { ...source, labels, notes: [...source.notes, ...notes] };
}

/** Rows of single values, read as a table. With names, those are its header and its line 1. */
export function readRows(
  names: readonly unknown[] | undefined,
  rows: Iterable<readonly unknown[]>,
  context: ReadContext,
): Source {
  function* grid(): Generator<GridCell[]> {
    if (names) yield names.map(toCell);
    for (const row of rows) {
      // A row of nulls is a cue with no known entry, and not a blank line.
      yield row.every((value) => value === null) ? row.map(() => "?") : row.map(toCell);
    }
  }
  const options = { header: names !== undefined, comments: false, skipLines: 0 };
  const source = readGrid({ [Symbol.iterator]: grid }, { ...context, ...options });
  const notes = source.notes.map((note) =>
    note.replace("line 1 is a header", "the names count as line 1"),
  );
  return { ...source, format: "JSON", notes };
}

/** Every field that some record has, with its first value that is not null. */
function fieldsOf(list: JsonList): [name: string, value: unknown][] {
  const fields = new Map<string, unknown>();
  let count = 0;
  for (const batch of list.batches()) {
    for (const item of batch) {
      if (!isRecord(item)) {
        throw new InputError(`item [${count}] is not an object, as the first is. Write all alike.`);
      }
      for (const [name, value] of entriesOf(item)) fields.set(name, fields.get(name) ?? value);
      checkLimit(++count, limits.patterns, "records or more");
      checkLimit(count * fields.size, limits.values, "values or more");
      checkLimit(fields.size, limits.columns, "fields or more");
    }
  }
  return [...fields];
}

/** A field that a record lacks is null. */
function* rowsOf(list: JsonList, names: readonly string[]): Generator<unknown[]> {
  for (const batch of list.batches()) {
    for (const item of batch) {
      const fields = new Map(entriesOf(item as object));
      yield names.map((name) => fields.get(name) ?? null);
    }
  }
}

function labelField(
  fields: readonly [string, unknown][],
  wanted: string | number | undefined,
): number {
  const names = fields.map(([name]) => name);
  if (wanted === "none") return -1;
  if (wanted === undefined) {
    const named = fields.findIndex(
      ([, value], j) => namesLabels(names, j) && !Array.isArray(value),
    );
    return named >= 0 ? named : fields.findIndex(([, value]) => typeof value === "string");
  }
  const index = /^\d+$/.test(String(wanted)) ? Number(wanted) - 1 : names.indexOf(String(wanted));
  if (index in names) return index;
  throw new InputError(
    `it has no field ${quoted(String(wanted))}. Give --label-column one of ${listed(names.map(quoted))}, or none.`,
  );
}

function toCell(value: unknown): GridCell {
  return typeof value === "object" && value !== null
    ? "(a list or an object)"
    : (value as GridCell);
}
