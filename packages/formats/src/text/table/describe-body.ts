import type { TableLayout } from "../../patterns/file-layout.js";
import type { ReadContext } from "../../patterns/read-context.js";
import { listed, quoted, ranges } from "../../wording.js";
import type { Body } from "./read-body.js";

/** Names every line and column that gave no entries, for the summary. */
export function notesOn(body: Body, { length, skipLines = 0 }: ReadContext): string[] {
  const { heading, roles } = body.layout;
  const names = roles.skipped.flatMap((j) => heading.header?.cells[j] || []).map(quoted);
  const cueAdvice = length === undefined ? "" : " (write ? for an unknown entry)";
  return [
    ...say("line", upTo(skipLines), "skipped"),
    ...say("line", heading.titles, "skipped as a title", "skipped as titles"),
    ...say("line", heading.header ? [heading.header.line] : [], "is a header"),
    ...say("line", body.skipped.comments, "skipped as a comment", "skipped as comments"),
    ...say(
      "line",
      body.skipped.doubtful,
      "skipped as a comment, though --no-comments would read it",
      "skipped as comments, though --no-comments would read them",
    ),
    ...say("line", body.skipped.blank, `skipped as blank${cueAdvice}`),
    ...say(
      "line",
      body.hashes.leading,
      "has a label that starts with #",
      "have labels that start with #",
    ),
    ...say("line", body.hashes.trailing, "ends in a comment", "end in comments"),
    ...say("column", roles.label === undefined ? [] : [roles.label + 1], "is labels"),
    ...say(
      "column",
      fromOne(roles.skipped),
      `skipped${names.length > 0 ? ` (${listed(names)})` : ""}`,
    ),
    ...say("column", fromOne(roles.empty), "skipped as empty"),
    ...(body.hasDecimalCommas ? ["commas are decimal points"] : []),
  ];
}

/** The same in full, as data. */
export function layoutOf(body: Body, { skipLines = 0 }: ReadContext): TableLayout {
  const { delimiter, heading, roles } = body.layout;
  const rising = (...lists: (readonly number[])[]): number[] => lists.flat().sort((a, b) => a - b);
  return {
    delimiter,
    headerLine: heading.header?.line ?? null,
    skippedLines: rising(upTo(skipLines), heading.titles, ...Object.values(body.skipped)),
    columns: fromOne(roles.values),
    labelColumn: roles.label === undefined ? null : roles.label + 1,
    skippedColumns: fromOne(rising(roles.skipped, roles.empty)),
  };
}

function say(noun: string, numbers: readonly number[], one: string, many = one): string[] {
  if (numbers.length === 0) return [];
  return [
    numbers.length === 1
      ? `${noun} ${numbers[0]} ${one}`
      : `${noun}s ${ranges(numbers, 12)} ${many}`,
  ];
}

function fromOne(columns: readonly number[]): number[] {
  return columns.map((j) => j + 1);
}

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i + 1);
}
