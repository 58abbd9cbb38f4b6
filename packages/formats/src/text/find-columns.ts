import { InputError } from "@spikehedron/linalg";
import type { ReadContext } from "../patterns/read-context.js";
import { quoted } from "../wording.js";
import { isCounting, isText } from "./cells.js";
import { findUnnamedIndex } from "./find-unnamed-index.js";
import { isTyped } from "./typed-rows.js";

const LABEL_NAME = /^(labels?|names?|class|target|digit|letter|category|file(name)?)$/i;
const INDEX_NAME = /^(|#|id|idx|index|row|no\.?|nr\.?|pattern|cue|unnamed: 0)$/i;

/** What each column of a table is for. */
export interface Columns {
  /** The columns that hold the patterns. */
  readonly values: readonly number[];
  readonly label?: number;
  /** The columns that are neither, such as an index. */
  readonly skipped: readonly number[];
}

/** Tells labels and indices from values, given the first rows of data. */
export function findColumns(
  rows: readonly (readonly string[])[],
  header: readonly string[] | undefined,
  context: ReadContext,
): Columns {
  const columns = rows[0].map((_, j) => rows.map((row) => row[j] ?? ""));
  let values = columns.map((_, j) => j);
  const side: number[] = [];
  const setAside = (isSide: (j: number) => boolean): void => {
    const found = new Set(values.filter(isSide));
    for (const j of found) side.push(j);
    values = values.filter((j) => !found.has(j));
  };

  const isEmpty = (j: number): boolean => !header?.[j] && !columns[j].some(Boolean);
  const isWordy = (j: number): boolean => columns[j].filter(isText).length > rows.length / 2;
  // In a cue an empty column is unknown entries, unless the cue is long enough without it.
  let spare = values.filter((j) => !isWordy(j)).length - (context.length ?? 1);
  let [start, end] = [0, values.length];
  for (; spare > 0 && isEmpty(end - 1); spare--) end--;
  for (; spare > 0 && isEmpty(start); spare--) start++;
  values = values.slice(start, end);

  const { labelColumn } = context;
  if (labelColumn === "none") return { values, skipped: [] };
  if (labelColumn !== undefined) {
    const asked = columnOf(labelColumn, header, columns.length);
    setAside((j) => j === asked);
  }
  const isNamed = (j: number): boolean => LABEL_NAME.test(header?.[j] ?? "");
  const isIndex = (j: number): boolean => j === 0 && INDEX_NAME.test(header?.[j] ?? "-");
  setAside((j) => isWordy(j) && isNamed(j));
  // Words among the values are a fault, not labels.
  const inner = values.filter((j) => !isWordy(j));
  setAside((j) => isWordy(j) && !(j > inner[0] && j < inner[inner.length - 1]));
  setAside(
    (j) =>
      (isNamed(j) || isIndex(j)) && values.length > 1 && !isTyped([columns[j]], context.symbols, 8),
  );
  if (values.length === 0) throw new InputError("it has labels, but no column of numbers.");
  if (labelColumn === undefined && values.length !== context.length) {
    const unnamed = findUnnamedIndex(values, columns, context.symbols);
    setAside((j) => j === unnamed);
  }
  const label = side.find((j, order) => {
    return (order === 0 && labelColumn !== undefined) || isNamed(j) || !isCounting(columns[j]);
  });
  return { values, label, skipped: side.filter((j) => j !== label) };
}

function columnOf(
  wanted: string | number,
  header: readonly string[] | undefined,
  count: number,
): number {
  const name = String(wanted);
  const index = /^\d+$/.test(name) ? Number(name) - 1 : (header?.indexOf(name) ?? -1);
  if (index >= 0 && index < count) return index;
  throw new InputError(
    `it has no column ${quoted(name)}. Give --label-column a name from the header, a number from 1 to ${count}, or none.`,
  );
}
