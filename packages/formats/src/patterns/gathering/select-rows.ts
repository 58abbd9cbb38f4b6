import { InputError } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { checkLimit, limits } from "../../limits.js";
import { quoted } from "../../wording.js";
import type { ReadOptions } from "../read-options.js";

/** The indices that `rows` and `take` keep, out of `count`. */
export function selectRows(count: number, { rows = "0-", take }: ReadOptions): number[] {
  const most =
    take === undefined ? Infinity : checkNumber("--take", take, { min: 1, integer: true });
  const ranges =
    typeof rows === "string"
      ? rows.split(",").map((part) => parseRange(part, count))
      : rows.map((row) => [row, row]);
  if (ranges.length === 0) throw new InputError("--rows selects no patterns. Give one at least.");
  const selected: number[] = [];
  for (const [first, last] of ranges) {
    for (const row of [first, last]) {
      if (Number.isInteger(row) && row >= 0 && row < count) continue;
      throw new InputError(`--rows asks for pattern ${row}, but they run from 0 to ${count - 1}.`);
    }
    for (let row = first; row <= last && selected.length < most; row++) selected.push(row);
    checkLimit(selected.length, limits.patterns, "patterns");
  }
  return selected;
}

function parseRange(part: string, count: number): [number, number] {
  const match = /^(\d+)(-(\d*))?$/.exec(part.trim());
  if (!match || (match[3] && Number(match[3]) < Number(match[1]))) {
    throw new InputError(
      `--rows takes numbers and rising ranges, as 0,3,10-19, but has ${quoted(part)}.`,
    );
  }
  const first = Number(match[1]);
  return [first, match[2] ? Number(match[3] || count - 1) : first];
}
