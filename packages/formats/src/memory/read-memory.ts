import { InputError, isInputError } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import {
  restoreMemory,
  type Memory,
  type RestoreOptions,
  type WithAuto,
} from "@spikehedron/memory";
import type { Archive } from "../arrays/nd-array.js";
import { latin1 } from "../bytes/latin1.js";
import { inFile, type NamedFile } from "../named-file.js";
import { readNpz } from "../numpy/read-npz.js";
import type { Convention, PairConventions } from "../patterns/convention.js";
import { Fields } from "./fields.js";
import { readContent } from "./read-content.js";
import { FEATURES, FORMAT, VERSION } from "./version.js";

/** What a memory file holds. */
export interface SavedMemory {
  /** The memory, ready to recall. */
  readonly memory: Memory;
  /** The form that its patterns came in. */
  readonly convention: Convention;
  /** If the patterns are key–value pairs, the forms of their two parts. */
  readonly pairs?: PairConventions;
  /** The version of the file's format. */
  readonly version: number;
}

/**
 * Opens a memory file. It holds only numbers and names, and nothing in it is run.
 * @throws `InputError` if the file is something else, damaged, or from a newer release.
 * @example
 * ```ts
 * import { readMemory, writeMemory } from "@spikehedron/formats";
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { store } from "@spikehedron/memory";
 *
 * const patterns = randomPatterns(cube(), { count: 3, length: 64 });
 * const bytes = writeMemory(await store(patterns));
 * const { memory } = await readMemory({ name: "memory.npz", bytes });
 * console.log(memory.recall(patterns.row(1)).match); // → 1
 * ```
 */
export function readMemory(
  { name, bytes }: NamedFile,
  options?: RestoreOptions,
): Promise<SavedMemory>;
/** The same, where the shape for learning again may be `"auto"`. */
export function readMemory(
  file: NamedFile,
  options: WithAuto<RestoreOptions>,
): Promise<SavedMemory>;
export function readMemory(
  { name, bytes }: NamedFile,
  options: WithAuto<RestoreOptions> = {},
): Promise<SavedMemory> {
  return inFile(name, () => {
    const fields = new Fields(openArchive(bytes));
    const version = checkNumber("its version", fields.scalar("version"), { min: 1, integer: true });
    if (version > VERSION) {
      throw new InputError(
        `it is a memory file of version ${version}, and this release reads up to ${VERSION}. Upgrade spikehedron.`,
      );
    }
    const needs = version > 1 ? fields.texts("needs") : [];
    const unknown = needs.find((feature) => !Object.hasOwn(FEATURES, feature));
    if (unknown !== undefined) {
      throw new InputError(
        `it needs the feature ${JSON.stringify(unknown)}, which this release lacks. Upgrade spikehedron.`,
      );
    }
    try {
      const { data, ...forms } = readContent(fields, needs);
      return { memory: restoreMemory(data, options), ...forms, version };
    } catch (cause) {
      if (!isInputError(cause) || ["damaged-file", "unknown-circuit"].includes(cause.code))
        throw cause;
      throw new InputError(
        `the memory file is damaged: ${cause.message} Store the patterns again.`,
        { cause, code: "damaged-file" },
      );
    }
  });
}

function openArchive(bytes: Uint8Array): Archive {
  const archive = latin1(bytes.subarray(0, 2)) === "PK" ? readNpz(bytes) : undefined;
  const format = archive?.get("format")?.();
  if (archive && format && "strings" in format && format.strings[0] === FORMAT) return archive;
  const found =
    bytes.length === 0
      ? "it is empty, "
      : archive?.has("W")
        ? "it is an exported network, "
        : "it is ";
  throw new InputError(
    `${found}not a memory file. Make one with: spikehedron store PATTERNS -o memory.npz`,
  );
}
