import { counted, listed } from "../wording.js";
import type { FileLayout } from "./file-layout.js";
import type { Gathered, Part } from "./gathering/gather.js";

/** The most notes in a summary. One file never has as many. */
const MOST_NOTES = 24;

/**
 * One sentence on what was read, and the same for each file as data.
 * @param readings - How the values of each file were taken.
 */
export function summarize(
  gathered: Gathered,
  noun: "pattern" | "cue",
  readings: readonly string[],
): { summary: string; files: FileLayout[] } {
  const { matrix, dimensions, parts, available } = gathered;
  const files = parts.map((part, i) => layoutOf(part, readings[i]));
  const count =
    matrix.rows === available
      ? counted(available, noun)
      : `${matrix.rows} of ${counted(available, noun)}`;
  const origin = parts.length === 1 ? parts[0].name : counted(parts.length, "file");
  const notes = [...new Set(files.map(({ format }) => format)), ...notesOn(files)];
  const ways = [...new Set(readings)];
  const reading =
    ways.length > 1
      ? `file by file, ${ways.slice(0, 4).join("; or ")}${ways.length > 4 ? "; …" : ""}`
      : ways[0];
  const entries = `${dimensions.join("×")} entries`;
  return {
    summary: `Read ${count} of ${entries} from ${origin} (${listed(notes, MOST_NOTES)}): ${reading}.`,
    files,
  };
}

function layoutOf({ name, source, arrangement, rows }: Part, reading: string): FileLayout {
  const { format, lines, table = null, notes } = source;
  const isByLine = lines?.length === arrangement.count && !arrangement.transposed;
  return {
    name,
    format,
    rows: rows.map(({ row }) => row),
    lines: isByLine ? rows.map(({ index }) => lines[index]) : null,
    table,
    notes: arrangement.transposed ? [...notes, "along the last axis"] : notes,
    reading,
  };
}

// A line or a column of only some of the tables is named with its file.
function notesOn(files: readonly FileLayout[]): string[] {
  const owners = new Map<string, FileLayout[]>();
  for (const file of files) {
    for (const note of file.notes) {
      if (!owners.has(note)) owners.set(note, []);
      owners.get(note)?.push(file);
    }
  }
  return [...owners].map(([note, some]) =>
    some.length < files.length && some[0].table
      ? `${note} in ${listed(
          some.map(({ name }) => name),
          3,
        )}`
      : note,
  );
}
