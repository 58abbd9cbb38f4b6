import { counted, listed } from "../wording.js";
import type { Gathered } from "./gather.js";

/** One sentence on what was read, and how its values were taken. */
export function summarize(
  gathered: Gathered,
  noun: "pattern" | "cue",
  readings: readonly string[],
): string {
  const { matrix, dimensions, parts, available } = gathered;
  const unique = (items: readonly string[]): string[] => [...new Set(items)];
  const count =
    matrix.rows === available
      ? counted(available, noun)
      : `${matrix.rows} of ${counted(available, noun)}`;
  const origin = parts.length === 1 ? parts[0].name : counted(parts.length, "file");
  const notes = unique([
    ...parts.map(({ source }) => source.format),
    ...parts.flatMap(({ source }) => source.notes),
    ...parts.flatMap(({ arrangement }) => (arrangement.transposed ? ["along the last axis"] : [])),
  ]);
  const ways = unique(readings);
  const reading =
    ways.length > 1
      ? `file by file, ${ways.slice(0, 4).join("; or ")}${ways.length > 4 ? "; …" : ""}`
      : ways[0];
  return `Read ${count} of ${dimensions.join("×")} entries from ${origin} (${listed(notes)}): ${reading}.`;
}
