import { InputError } from "@spikehedron/linalg";
import { parseColumns } from "../../../patterns/gathering/choose-columns.js";
import type { ReadContext } from "../../../patterns/read-context.js";
import { quoted, ranges } from "../../../wording.js";
import { isText } from "../../cells.js";
import { besideSeries, namesIndex, namesLabels } from "./column-names.js";
import { Columns } from "./columns.js";
import { findOddColumns } from "./find-odd-columns.js";
import { columnOf, countsUp, type Heading, type Roles } from "./layout.js";
import { isTyped } from "../typed-rows.js";

/** Tells labels and indices from values. If some columns may be either, both ways are listed. */
export function listRoles(heading: Heading, context: ReadContext): Roles[] {
  const table = new Columns(heading);
  const asked = askedLabel(table, context.labelColumn);
  const others = table.all.filter((j) => j !== asked);
  const rolesOf = (values: readonly number[]): Roles => table.roles(values, asked, context);
  if (context.columns !== undefined) {
    const chosen = parseColumns(context.columns, table.all.length, table.names);
    return [rolesOf(chosen.filter((j) => j !== asked))];
  }
  const trimmed = (columns: readonly number[]): number[] =>
    table.trim(columns, fewestColumns(columns.length, context));
  if (context.labelColumn === "none") return [rolesOf(trimmed(others))];

  const numeric = table.withoutStrays(withoutNamesAndWords(table, others, context));
  const odd =
    numeric.length === context.length
      ? undefined
      : findOddColumns(heading, table.trim(numeric, 1), context);
  const whole = rolesOf(trimmed(numeric));
  if (!odd) return [whole];
  const apart = rolesOf(trimmed(numeric.filter((j) => !odd.columns.includes(j))));
  if (odd.isSure) return [apart];

  const [one, ...more] = odd.columns.map((j) => j + 1);
  const cause =
    more.length > 0
      ? `columns ${ranges([one, ...more])} are unlike the others`
      : `column ${one} is unlike the others, and may hold labels`;
  const isPlain = more.length === 0 && whole.values.length === table.all.length;
  const choosing = ({ values }: Roles): string =>
    `--columns ${ranges(values.map((j) => j + 1)).replaceAll(" ", "")}`;
  return [
    { ...apart, doubt: { cause, flags: isPlain ? `--label-column ${one}` : choosing(apart) } },
    { ...whole, doubt: { cause, flags: isPlain ? "--label-column none" : choosing(whole) } },
  ];
}

/** What is left without the columns that a header, or their own words, set apart. */
function withoutNamesAndWords(
  table: Columns,
  columns: readonly number[],
  { symbols }: ReadContext,
): number[] {
  const { names, rows } = table;
  const isNamed = (j: number): boolean => namesLabels(names, j) || namesIndex(names, j);
  const wordy = new Set(columns.filter((j) => table.isWordy(j)));
  const numeric = columns.filter((j) => !wordy.has(j) && !table.isEmpty(j));
  // A column headed "pattern" or "target" may hold the patterns themselves.
  const holdsPatterns = (j: number): boolean =>
    !wordy.has(j) &&
    (numeric.length === 1 || (numeric.length === 2 && isTyped(rows, [j], symbols, 8)));
  const isRowNumber = (j: number): boolean =>
    j === 0 && wordy.has(1) && numeric.length > 1 && rows.length > 1 && countsUp(rows, 0);
  const left = columns.filter((j) => !(isNamed(j) && !holdsPatterns(j)) && !isRowNumber(j));

  // Words among the values are a fault, not labels.
  const outside = new Set(besideSeries(names, left));
  const inner = left.filter((j) => !wordy.has(j) && !table.isEmpty(j) && !outside.has(j));
  const isInner = (j: number): boolean => j > inner[0] && j < inner[inner.length - 1];
  const isApart = (j: number): boolean =>
    wordy.has(j) || (outside.has(j) && columnOf(rows, j).some((cell) => !cell || isText(cell)));
  return left.filter((j) => !isApart(j) || isInner(j));
}

// In a cue an empty column is unknown entries, unless the cue is wide enough without it.
function fewestColumns(count: number, { length, convention, transpose }: ReadContext): number {
  if (length === undefined) return 1;
  if (count >= length && !(transpose ?? convention?.transposed)) return length;
  const dimensions = convention?.dimensions ?? [];
  return dimensions.length > 1 ? dimensions[dimensions.length - 1] : count === length ? length : 1;
}

function askedLabel(table: Columns, wanted: string | number | undefined): number | undefined {
  if (wanted === undefined || wanted === "none") return undefined;
  const name = String(wanted);
  const index = /^\d+$/.test(name) ? Number(name) - 1 : table.names.indexOf(name);
  if (index >= 0 && index < table.all.length) return index;
  throw new InputError(
    `it has no column ${quoted(name)}. Give --label-column a name from the header, a number from 1 to ${table.all.length}, or none.`,
  );
}
