import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@spikehedron/linalg";
import { writeOnce } from "../write-atomically.js";
import { differences, MANIFEST_FILE, readManifest, spellManifest } from "./manifest.js";
import type { SweepManifest } from "./manifest.js";
import { PARTS_FOLDER } from "./parts.js";
import { TABLES } from "./write-tables.js";

/** Makes a folder for a sweep, or checks that it is this sweep's already. Returns its manifest. */
export function claimFolder(folder: string, wanted: SweepManifest): SweepManifest {
  // Look for these first: another shard writes its manifest before any of them.
  const inTheWay = [PARTS_FOLDER, ...TABLES].find((name) => existsSync(join(folder, name)));
  if (!existsSync(join(folder, MANIFEST_FILE))) {
    if (inTheWay !== undefined) {
      throw new InputError(
        `${folder} holds ${inTheWay} but no ${MANIFEST_FILE}, so its settings are unknown. ` +
          "Choose another folder.",
      );
    }
    writeOnce(join(folder, MANIFEST_FILE), spellManifest(wanted));
  }
  const found = readManifest(folder);
  checkSameSettings(folder, found, wanted, "Repeat those to resume it, or choose another folder.");
  return found;
}

/** Throws unless a folder holds the sweep that is wanted. */
export function checkSameSettings(
  folder: string,
  found: SweepManifest,
  wanted: SweepManifest,
  cure: string,
): void {
  const list = differences(found, wanted).join("; ");
  if (list) throw new InputError(`${folder} holds a sweep with other settings: ${list}. ${cure}`);
}

/** A folder that is older than the manifest's `imports` cannot show that they are unchanged. */
export function doubtAboutImports(
  folder: string,
  found: SweepManifest,
  wanted: SweepManifest,
): string | undefined {
  const names = Object.keys(wanted.imports ?? {});
  if (found.imports || names.length === 0) return undefined;
  return `${folder} has no record of what ${names.join(", ")} imported. If that code has changed, choose another folder.`;
}

/** Another release may simulate differently, so its trials are read, but never mixed with these. */
export function checkSameRelease(
  folder: string,
  found: SweepManifest,
  wanted: SweepManifest,
): void {
  const [there, here] = [found.versions.spikehedron, wanted.versions.spikehedron];
  if (there === here) return;
  throw new InputError(
    `${folder} was begun by spikehedron ${there}, and cannot be mixed with trials of ${here}. ` +
      `Finish it with ${there}, or choose another folder.`,
  );
}
