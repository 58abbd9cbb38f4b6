import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@spikehedron/linalg";
import { z } from "zod";
import { checkGrid } from "../../sweep/grid/check-grid.js";
import type { SweepSettings } from "../../sweep/grid/grid.js";
import { onFile } from "../file-error.js";
import { release } from "../release.js";
import type { ShapeModules } from "../shapes/shape-modules.js";

/** Everything that decides the results of a sweep. */
export interface SweepManifest {
  /** The grid, with every default written out. */
  readonly settings: SweepSettings;
  /** The SHA-256 of each shape module, by its name in `settings.shape`. */
  readonly modules: Readonly<Record<string, string>>;
  /**
   * The SHA-256 of all that each shape module imports, for those that import anything. Absent from
   * a sweep with no module, and from a folder that is older than this field.
   */
  readonly imports?: Readonly<Record<string, string>>;
  /** The versions of `spikehedron` and of `node` that began the sweep. */
  readonly versions: Readonly<Record<"spikehedron" | "node", string>>;
}

export const MANIFEST_FILE = "manifest.json";
const FORMAT = "spikehedron-sweep";
const VERSION = 1;

const header = z.object({ format: z.literal(FORMAT), version: z.int().min(1) });
const body = z.object({
  settings: z.looseObject({}),
  modules: z.record(z.string(), z.string()),
  imports: z.record(z.string(), z.string()).optional(),
  versions: z.object({ spikehedron: z.string(), node: z.string() }),
});

/** The manifest of a sweep that begins now. */
export function createManifest(settings: SweepSettings, modules: ShapeModules): SweepManifest {
  const imports = [...modules].flatMap(([name, { imports }]) =>
    imports === undefined ? [] : [[name, imports] as const],
  );
  return {
    settings,
    modules: Object.fromEntries([...modules].map(([name, { sha256 }]) => [name, sha256])),
    ...(modules.size > 0 && { imports: Object.fromEntries(imports) }),
    versions: { spikehedron: release(), node: process.versions.node },
  };
}

/** The text of a manifest file. */
export function spellManifest({ settings, modules, imports, versions }: SweepManifest): string {
  const file = { format: FORMAT, version: VERSION, settings, modules, imports, versions };
  const oneLine = (list: string): string => JSON.stringify(JSON.parse(list)).replaceAll(",", ", ");
  return `${JSON.stringify(file, null, 2).replace(/\[\n[^\]]*\]/g, oneLine)}\n`;
}

/** Reads the text of a manifest. An axis that it lacks is newer than it, and takes its default. */
export function parseManifest(text: string, source: string): SweepManifest {
  const json = parseJson(text.trim());
  const { data: about } = header.safeParse(json);
  if (about && about.version > VERSION) {
    throw new InputError(
      `${source} has format version ${about.version}, and this release reads up to ${VERSION}. ` +
        "Update spikehedron.",
    );
  }
  const { data } = body.safeParse(json);
  if (!about || !data) {
    throw new InputError(`${source} is damaged, or not a sweep's manifest. Choose another folder.`);
  }
  try {
    return { ...data, settings: checkGrid(data.settings) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${source} is damaged, or from a newer release. ${error.message}`);
  }
}

/** The manifest of a folder. */
export function readManifest(folder: string): SweepManifest {
  const path = join(folder, MANIFEST_FILE);
  if (!existsSync(path)) {
    const cause = existsSync(folder) ? `has no ${MANIFEST_FILE}` : "does not exist";
    throw new InputError(`${folder} is not the folder of a sweep: it ${cause}.`);
  }
  return parseManifest(
    onFile("read", path, () => readFileSync(path, "utf8")),
    path,
  );
}

/** In words, how the sweep that was found differs from the one that is wanted, versions aside. */
export function differences(found: SweepManifest, wanted: SweepManifest): string[] {
  const names = Object.keys(wanted.settings) as (keyof SweepSettings)[];
  const settings = names
    .map((name) => [name, String(found.settings[name]), String(wanted.settings[name])])
    .filter(([, there, here]) => there !== here)
    .map(([name, there, here]) => `${name} ${there}, not ${here}`);
  const edits = wanted.settings.shape
    .filter((name) => found.settings.shape.includes(name))
    .flatMap((name) => {
      if (found.modules[name] !== wanted.modules[name]) return [`other code in ${name}`];
      const isSame =
        !found.imports || !wanted.imports || found.imports[name] === wanted.imports[name];
      return isSame ? [] : [`other code in what ${name} imports`];
    });
  return [...settings, ...edits];
}

/** The value of a JSON text, or undefined if it is none. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
