import { isBinary, type ReadContext } from "../../../patterns/read-context.js";
import { isTruth, parseCell } from "../../cells.js";
import { besideSeries } from "./column-names.js";
import { columnOf, countsUp, type Heading, type Row } from "./layout.js";
import { isTyped } from "../typed-rows.js";

/** Columns of numbers at the sides of a table that are unlike the rest. */
export interface OddColumns {
  readonly columns: readonly number[];
  /** Whether they cannot be part of the patterns. If they can, only the user knows. */
  readonly isSure: boolean;
}

/** Looks for an index or numeric labels that no header calls so. */
export function findOddColumns(
  { rows, header }: Heading,
  columns: readonly number[],
  context: ReadContext,
): OddColumns | undefined {
  if (columns.length < 2) return undefined;
  const named = besideSeries(header?.cells ?? [], columns);
  const large = isBinary(context.symbols) ? besideBits(rows, columns) : [];
  if (named.length > 0) {
    const isSure = named.every((j) => large.includes(j) || (rows.length > 2 && countsUp(rows, j)));
    return { columns: named, isSure };
  }
  if (large.length > 1) return { columns: large, isSure: false };
  for (const end of [columns[0], columns[columns.length - 1]]) {
    const verdict = judgeEnd(
      rows,
      end,
      columns.filter((j) => j !== end),
      context,
    );
    if (verdict !== "values") return { columns: [end], isSure: verdict === "apart" };
  }
  return large.length > 0 ? { columns: large, isSure: false } : undefined;
}

/** The few columns at the sides that go past ±1, where all the others stay within it. */
function besideBits(rows: readonly Row[], columns: readonly number[]): number[] {
  const isSmall = (value: number): boolean => Math.abs(value) <= 1;
  const isLarge = (j: number): boolean => !numbersIn(rows, [j]).every(isSmall);
  const [first, last] = [columns.slice(0, 8), columns.slice(-8)];
  const start = first.slice(0, columns.length / 2).findLastIndex(isLarge) + 1;
  const after = last.slice(last.length / 2).findIndex(isLarge);
  const end = after < 0 ? columns.length : columns.length - Math.ceil(last.length / 2) + after;
  const sides = [...columns.slice(0, start), ...columns.slice(end)];
  if (sides.length === 0 || end - start <= Math.max(2, sides.length)) return [];
  const inner = numbersIn(rows, columns.slice(start, end));
  // Noise carries some fractions past 1, but not whole numbers, nor one column among clean bits.
  const isNoise = !numbersIn(rows, sides).every(Number.isInteger) && inner.length > 2;
  return inner.length > 1 && inner.every(isSmall) && !isNoise ? sides : [];
}

function judgeEnd(
  rows: readonly Row[],
  end: number,
  others: readonly number[],
  { symbols, length, labelColumn }: ReadContext,
): "apart" | "doubtful" | "values" {
  if (others.length === 1 && isTyped(rows, others, symbols, 4) && !isTyped(rows, [end], symbols)) {
    return "apart";
  }
  const own = numbersIn(rows, [end]);
  if (own.length === 0 || !own.every(Number.isInteger)) return "values";
  const counts = rows.length > 1 && countsUp(rows, end);
  const usual = symbols && !isBinary(symbols) ? symbols : numbersIn(rows, others);
  const standsOut = own.some((value) => !usual.includes(value));
  const isAmongBits = isBinary(symbols) && usual.length === 2 && others.length > 2;
  if (counts && standsOut && (isAmongBits || usual === symbols)) return "apart";
  if (counts && length !== undefined && end === 0) return "doubtful";
  if (usual === symbols) return "values";
  if (isAmongBits) {
    const hasWords = (j: number): boolean => columnOf(rows, j).some(isTruth);
    const areWords = columnOf(rows, end).every(isTruth);
    return standsOut || (areWords && !others.some(hasWords)) ? "doubtful" : "values";
  }
  // One column more than a square picture is how MNIST comes as CSV.
  const isBesidePicture =
    (symbols !== null || length !== undefined) &&
    labelColumn === undefined &&
    usual.length > 2 &&
    others.length >= 64 &&
    Number.isInteger(Math.sqrt(others.length));
  // Among gray values, small numbers stand out if no other column has only such.
  const top = (columns: readonly number[]): number =>
    numbersIn(rows, columns).reduce((a, b) => Math.max(a, b), 0);
  const isDwarfed =
    own.length > 2 &&
    isBinary(symbols) &&
    others.slice(0, 64).every((j) => top([j]) > 8 * top([end]));
  return isBesidePicture || isDwarfed || (counts && rows.length > 3) ? "doubtful" : "values";
}

/** The different known numbers in some columns. Of very many columns, an even spread is enough. */
function numbersIn(rows: readonly Row[], columns: readonly number[]): number[] {
  const cells = new Set<string>();
  for (let i = 0; i < columns.length; i += Math.ceil(columns.length / 4096)) {
    for (const cell of columnOf(rows, columns[i])) cells.add(cell);
  }
  const numbers = [...cells].map((cell) => parseCell(cell) ?? NaN);
  return [...new Set(numbers.filter((value) => !Number.isNaN(value)))];
}
