import { randomBytes } from "node:crypto";
import { appendFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Ledger } from "../../sweep/ledger.js";
import type { SweepTrial } from "../../sweep/trial.js";
import { onFile } from "../file-error.js";
import { csvBytes, csvLines } from "../to-csv.js";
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
    else writeAtomically(path, csvBytes(trials, TRIAL_COLUMNS));
    exists = true;
  };
}

/** Enters the trials of a folder into a ledger. */
export function readParts(
  folder: string,
  ledger: Ledger,
  onWarning?: (message: string) => void,
): void {
  const parts = join(folder, PARTS_FOLDER);
  const names = existsSync(parts) ? onFile("read", parts, () => readdirSync(parts)) : [];
  const paths = names.filter((name) => /^[^.].*\.csv$/.test(name)).map((name) => join(parts, name));
  for (const path of paths.sort()) {
    let [rows, damaged] = [0, 0];
    for (const trial of parseRows(onFile("read", path, () => readFileSync(path, "utf8")))) {
      rows++;
      if (trial) ledger.add(trial, path);
      else damaged++;
    }
    if (damaged > 0) onWarning?.(`${path}: left out ${damaged} damaged of ${rows} rows.`);
  }
}

/** No cell needs quotes, and without them a damaged line cannot swallow the next ones. */
function* parseRows(text: string): Generator<SweepTrial | undefined> {
  // A last line with no end was cut short by a kill, or is being written, so it is no row yet.
  const [header = "", ...lines] = text.split(/\r?\n/).slice(0, -1).filter(Boolean);
  const columns = header.trim().split(",");
  for (const line of lines) {
    const cells = line.split(",");
    const row: Record<string, unknown> = {};
    cells.forEach((cell, i) => (row[columns[i]] = columns[i] === "shape" ? cell : parseCell(cell)));
    yield cells.length === columns.length ? trialSchema.safeParse(row).data : undefined;
  }
}

function parseCell(cell: string): string | number | boolean | null {
  if (cell.trim() === "") return null;
  if (cell === "true" || cell === "false") return cell === "true";
  return Number.isNaN(Number(cell)) ? cell : Number(cell);
}
