import { InputError } from "@spikehedron/linalg";
import { stridesOf } from "../../arrays/nd-array.js";
import { listed, quoted, ranges } from "../../wording.js";
import type { ReadOptions } from "../read-options.js";
import type { Source } from "./source.js";

/**
 * The columns that `--columns` chooses, counted from 0 and in the order given. Digits are always a
 * place from 1, even under a header of numbers.
 */
export function parseColumns(
  wanted: NonNullable<ReadOptions["columns"]>,
  count: number,
  names: readonly string[] = [],
): number[] {
  const placeOf = (column: string): number | undefined => {
    const place = /^\d+$/.test(column) ? Number(column) - 1 : names.indexOf(column || "\n");
    return place >= 0 && place < count ? place : undefined;
  };
  // A name may itself hold a dash, so each dash is tried as the one between the ends of a range.
  const rangeOf = (part: string): [number, number] => {
    const single = placeOf(part);
    if (single !== undefined) return [single, single];
    for (const { index } of part.matchAll(/-/g)) {
      const [from, to] = [part.slice(0, index).trim(), part.slice(index + 1).trim()];
      const [first, last] = [placeOf(from), to ? placeOf(to) : count - 1];
      if (first !== undefined && last !== undefined && first <= last) return [first, last];
    }
    const named = names.some(Boolean)
      ? `, or names among ${listed(names.filter(Boolean).map(quoted))}`
      : "";
    throw new InputError(
      `--columns asks for ${quoted(part)}. Give numbers from 1 to ${count}${named}, singly or as rising ranges such as 2-${Math.max(count, 3)}.`,
    );
  };

  const chosen = new Set<number>();
  for (const part of typeof wanted === "string" ? wanted.split(",") : wanted) {
    const [first, last] = rangeOf(String(part).trim());
    for (let j = first; j <= last; j++) {
      if (chosen.has(j))
        throw new InputError(`--columns asks for column ${j + 1} twice. Give each once.`);
      chosen.add(j);
    }
  }
  if (chosen.size === 0) throw new InputError("--columns chooses none. Give one at least.");
  return [...chosen];
}

/** Keeps the chosen places along the last axis of an array. A table has already chosen its own. */
export function chooseColumns(source: Source, { columns }: ReadOptions): Source {
  const { array } = source;
  if (columns === undefined || source.table || array.data.length === 0) return source;
  const count = array.shape.at(-1) ?? 1;
  const chosen = parseColumns(columns, count);
  const step = stridesOf(array).at(-1) ?? 1;
  const data = new Float64Array((array.data.length / count) * chosen.length);
  for (let start = 0, at = 0; start < array.data.length; start += count * step) {
    for (const j of chosen) {
      for (let i = 0; i < step; i++) data[at++] = array.data[start + j * step + i];
    }
  }
  const kept = ranges(
    chosen.map((j) => j + 1),
    12,
  );
  return {
    ...source,
    array: { ...array, shape: [...array.shape.slice(0, -1), chosen.length], data },
    notes: [...source.notes, `${chosen.length > 1 ? "columns" : "column"} ${kept} of ${count}`],
  };
}
