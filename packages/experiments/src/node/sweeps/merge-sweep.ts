import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@spikehedron/linalg";
import { Ledger } from "../../sweep/ledger.js";
import { checkSameRelease, checkSameSettings, claimFolder } from "../folder/claim-folder.js";
import { MANIFEST_FILE, readManifest } from "../folder/manifest.js";
import { openPart, readParts } from "../folder/parts.js";
import type { ReadOptions } from "./read-sweep.js";
import { conclude, type SweepResult } from "./sweep-result.js";

/** Options of {@link mergeSweep}. */
export interface MergeOptions extends ReadOptions {
  /** Where the merged sweep goes. It may be one of the shards. */
  readonly folder: string;
  /** Whether to merge even though trials are missing. `runSweep` can then finish the folder. */
  readonly partial?: boolean;
}

/** Gathers the folders of a sweep's shards into one, with the tables that one run would give. */
export function mergeSweep(shards: readonly string[], options: MergeOptions): SweepResult {
  const { folder, partial = false, onWarning } = options;
  if (shards.length === 0) throw new InputError("Name at least one folder to merge.");
  const manifest = readManifest(shards[0]);
  const ledger = new Ledger(manifest.settings);
  function read(source: string): void {
    const found = readManifest(source);
    checkSameSettings(source, found, manifest, `It cannot be merged with ${shards[0]}.`);
    checkSameRelease(source, found, manifest);
    readParts(source, ledger, onWarning);
  }

  if (existsSync(join(folder, MANIFEST_FILE))) read(folder);
  const present = new Set(ledger.trials());
  for (const shard of shards) if (shard !== folder) read(shard);
  if (!ledger.isComplete && !partial) {
    throw new InputError(
      `${ledger.total - ledger.size} of ${ledger.total} trials are missing. Name the folders of ` +
        "all shards and run those that did not finish again, or ask for a partial merge.",
    );
  }
  claimFolder(folder, manifest);
  openPart(folder)(ledger.trials().filter((trial) => !present.has(trial)));
  return conclude(manifest, ledger, folder);
}
