import { InputError } from "@spikehedron/linalg";
import type { ReadContext } from "../../patterns/read-context.js";
import type { Source } from "../../patterns/gathering/source.js";
import { isCounting } from "../cells.js";
import { namesLabels } from "../table/layouts/column-names.js";
import { entriesOf } from "./json-pieces.js";
import { isRecord, readRows } from "./read-records.js";

/** pandas' default, an object of columns; or its orient="index", an object of rows. */
export function readKeyedFrame(fields: readonly [string, unknown][], context: ReadContext): Source {
  const outer = fields.map(([name]) => name);
  const entries = fields.map(([, value]) => (isRecord(value) ? entriesOf(value) : []));
  const inner = entries[0]?.map(([name]) => name) ?? [];
  const isFrame =
    inner.length > 0 &&
    entries.every(
      (list) => list.length === inner.length && list.every(([name], i) => name === inner[i]),
    );
  // Outer keys that count up may as well be columns, above an index of names.
  const namesColumns = (names: readonly string[]): boolean =>
    names.some((_, j) => namesLabels(names, j));
  const innerAreRows = isCounting(inner) && !isCounting(outer);
  const outerAreRows = isCounting(outer) && namesColumns(inner);
  if (!isFrame || !(innerAreRows || outerAreRows)) {
    throw new InputError(
      (isFrame ? "it does not show which of its keys are rows. " : "it holds no arrays. ") +
        'From pandas, write it with to_json(orient="records") or to_csv.',
    );
  }
  const rows = innerAreRows
    ? inner.map((_, i) => entries.map((list) => list[i][1]))
    : entries.map((list) => list.map(([, value]) => value));
  const source = readRows(innerAreRows ? outer : inner, rows, context);
  const note = `the ${innerAreRows ? "inner" : "outer"} keys number the rows`;
  return { ...source, notes: [note, ...source.notes] };
}

/** pandas' orient="split": the names, the index and the rows, each in a list. */
export function readSplitFrame(
  names: readonly unknown[],
  index: readonly unknown[],
  rows: Iterable<readonly unknown[]>,
  context: ReadContext,
): Source {
  const source = readRows(names, rows, context);
  const labels = index.map(String);
  if (labels.length === 0 || isCounting(labels)) return source;
  const note = source.labels ? '"index" skipped' : '"index" is labels';
  return { ...source, labels: source.labels ?? labels, notes: [...source.notes, note] };
}
