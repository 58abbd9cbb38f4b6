import { InputError } from "@spikehedron/linalg";
import { isBinary, type Symbols } from "../patterns/read-context.js";
import { isCounting, parseCell } from "./cells.js";
import { isTyped } from "./typed-rows.js";

type Column = readonly string[];

/**
 * Finds a column of numbers at either end that is no part of the patterns, though no header says
 * so. If it may be labels or values, only the user knows, and this asks.
 */
export function findUnnamedIndex(
  values: readonly number[],
  columns: readonly Column[],
  symbols: Symbols,
): number | undefined {
  if (values.length < 2) return undefined;
  for (const end of [values[0], values[values.length - 1]]) {
    const others = values.filter((j) => j !== end).map((j) => columns[j]);
    const verdict = judgeColumn(columns[end], others, symbols);
    if (verdict === "apart") return end;
    if (verdict === "doubtful") {
      throw new InputError(
        `column ${end + 1} is unlike the others, and may hold labels. Add --label-column ${end + 1}, ` +
          "or --label-column none if it is part of the patterns.",
      );
    }
  }
  return undefined;
}

function judgeColumn(
  column: Column,
  others: readonly Column[],
  symbols: Symbols,
): "apart" | "doubtful" | "values" {
  if (others.length === 1 && isTyped(others, symbols, 4) && !isTyped([column], symbols))
    return "apart";
  const own = numbersIn([column]);
  if (own.length === 0 || !own.every(Number.isInteger)) return "values";
  const counts = column.length > 1 && isCounting(column);
  const usual = symbols && !isBinary(symbols) ? symbols : numbersIn(others);
  const standsOut = own.some((value) => !usual.includes(value));

  if (symbols && !isBinary(symbols)) return counts && standsOut ? "apart" : "values";
  if (symbols && usual.length === 2 && others.length > 2) {
    if (counts && standsOut) return "apart";
    return standsOut ? "doubtful" : "values";
  }
  // One column more than a square picture is how MNIST comes as CSV.
  const isBesidePicture =
    symbols &&
    usual.length > 2 &&
    others.length >= 64 &&
    Number.isInteger(Math.sqrt(others.length));
  return isBesidePicture || (counts && column.length > 3) ? "doubtful" : "values";
}

function numbersIn(columns: readonly Column[]): number[] {
  const numbers = [...new Set(columns.flat())].map((cell) => parseCell(cell) ?? NaN);
  return [...new Set(numbers.filter((value) => !Number.isNaN(value)))];
}
