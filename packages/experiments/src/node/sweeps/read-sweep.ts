import { Ledger } from "../../sweep/ledger.js";
import { readManifest } from "../folder/manifest.js";
import { readParts } from "../folder/parts.js";
import { conclude, type SweepResult } from "./sweep-result.js";

/** Options of {@link readSweep}. */
export interface ReadOptions {
  /** Told of what is amiss but not fatal, such as damaged rows that were left out. */
  readonly onWarning?: (message: string) => void;
}

/** Reads the folder of a sweep, even while it runs. It writes nothing and runs no code. */
export function readSweep(folder: string, { onWarning }: ReadOptions = {}): SweepResult {
  const manifest = readManifest(folder);
  const ledger = new Ledger(manifest.settings);
  readParts(folder, ledger, onWarning);
  return conclude(manifest, ledger);
}
