import { randomBytes } from "node:crypto";
import { appendFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import type { Ledger } from "../../sweep/ledger.js";
import type { SweepTrial } from "../../sweep/trial.js";
import { onFile } from "../file-error.js";
import { csvLines, toCsv } from "../to-csv.js";
import { writeAtomically } from "../write-atomically.js";
import { TRIAL_COLUMNS, trialSchema } from "./trial-schema.js";

/** Each run appends to a file of its own in here, so shards share a folder with no lock. */
export const PARTS_FOLDER = "parts";

/** Returns a function that appends trials to a new part. The file begins with its first trial. */
export function openPart(folder: string): (trials: readonly SweepTrial[]) => void {
  const path = join(folder, PARTS_FOLDER, `${randomBytes(8).toString("hex")}.csv`);
  let exists = false;
  return (trials) => {
    if (trials.length === 0) return;
    if (exists) onFile("write", path, () => appendFileSync(path, csvLines(trials, TRIAL_COLUMNS)));
    else writeAtomically(path, toCsv(trials, TRIAL_COLUMNS));
    exists = true;
  };
}

/** Enters the trials of a folder into a ledger, and returns those that were new to it. */
export function readParts(
  folder: string,
  ledger: Ledger,
  onWarning?: (message: string) => void,
): SweepTrial[] {
  const parts = join(folder, PARTS_FOLDER);
  const names = existsSync(parts) ? onFile("read", parts, () => readdirSync(parts)) : [];
  const paths = names.filter((name) => /^[^.].*\.csv$/.test(name)).map((name) => join(parts, name));
  return paths.sort().flatMap((path) => {
    const rows = parseRows(onFile("read", path, () => readFileSync(path, "utf8")));
    const trials = rows.filter((row) => row !== undefined);
    const damaged = rows.length - trials.length;
    if (damaged > 0) onWarning?.(`${path}: left out ${damaged} damaged of ${rows.length} rows.`);
    return trials.filter((trial) => ledger.add(trial, path));
  });
}

/** A last line with no end was cut short by a kill, or is being written, so it is no row yet. */
function parseRows(text: string): (SweepTrial | undefined)[] {
  const whole = text.slice(0, text.lastIndexOf("\n") + 1).replaceAll("\r", "");
  // No cell needs quotes, and without them a damaged line cannot swallow the next ones.
  const style = { delimiter: ",", fastMode: true, skipEmptyLines: true };
  const [columns = [], ...lines] = Papa.parse<string[]>(whole, style).data;
  return lines.map((cells) => {
    if (cells.length !== columns.length) return undefined;
    const row: Record<string, unknown> = {};
    columns.forEach((name, i) => (row[name] = name === "shape" ? cells[i] : parseCell(cells[i])));
    return trialSchema.safeParse(row).data;
  });
}

function parseCell(cell: string): string | number | boolean | null {
  if (cell.trim() === "") return null;
  if (cell === "true" || cell === "false") return cell === "true";
  return Number.isNaN(Number(cell)) ? cell : Number(cell);
}
