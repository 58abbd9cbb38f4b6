import type { Ledger } from "../../sweep/ledger.js";
import { summarizeSweep, type SweepSummary } from "../../sweep/summarize-sweep.js";
import type { SweepTrial } from "../../sweep/trial.js";
import type { SweepManifest } from "../folder/manifest.js";
import { writeTables } from "../folder/write-tables.js";

/** A sweep, as far as it has run. */
export interface SweepResult extends SweepManifest {
  /** The trials, sorted by their coordinates, with the controls last. */
  readonly trials: SweepTrial[];
  /** How many trials are still to run, for example by other shards. */
  readonly missing: number;
  /** What the sweep found, or null while trials are missing. */
  readonly summary: SweepSummary | null;
  /** The paths of the tables that this call wrote. */
  readonly files: string[];
}

/** The result of a ledger. Its tables are written if there is a folder. */
export function conclude(manifest: SweepManifest, ledger: Ledger, folder?: string): SweepResult {
  const trials = ledger.trials();
  const summary = ledger.isComplete ? summarizeSweep(trials) : null;
  const files = folder === undefined ? [] : writeTables(folder, trials, summary);
  return { ...manifest, trials, missing: ledger.total - ledger.size, summary, files };
}
