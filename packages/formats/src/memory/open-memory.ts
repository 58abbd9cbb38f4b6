import { InputError, isInputError } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { Archive } from "../arrays/nd-array.js";
import { latin1 } from "../bytes/latin1.js";
import { inFile, type NamedFile } from "../named-file.js";
import { readNpz } from "../numpy/read-npz.js";
import { Fields } from "./fields.js";
import { FEATURES, FORMAT, SEQUENCES, VERSION } from "./version.js";

/** What a memory file can hold, and what to say to someone who expects the other. */
const KINDS = {
  patterns: "it holds patterns with no order. Use recall, or store them again with --in-order.",
  sequences: "it holds a sequence. Use play, which runs it on from one frame.",
};

/**
 * Checks that a file is a memory file of this kind that this release understands, and reads it.
 * A file of the other kind is an error with the code `holds-patterns` or `holds-sequences`.
 * @param read - Gets the arrays, and the features that the file lists.
 */
export function openMemory<Content>(
  { name, bytes }: NamedFile,
  expected: keyof typeof KINDS,
  read: (fields: Fields, needs: readonly string[]) => Content | Promise<Content>,
): Promise<Content & { version: number }> {
  return inFile(name, async () => {
    const fields = new Fields(openArchive(bytes));
    const version = checkNumber("its version", fields.scalar("version"), { min: 1, integer: true });
    if (version > VERSION) {
      throw new InputError(
        `it is a memory file of version ${version}, and this release reads up to ${VERSION}. Upgrade spikehedron.`,
      );
    }
    const needs = version > 1 ? fields.texts("needs") : [];
    const unknown = needs.find((need) => need !== SEQUENCES && !Object.hasOwn(FEATURES, need));
    if (unknown !== undefined) {
      throw new InputError(
        `it needs the feature ${JSON.stringify(unknown)}, which this release lacks. Upgrade spikehedron.`,
      );
    }
    const kind = needs.includes(SEQUENCES) ? "sequences" : "patterns";
    if (kind !== expected) throw new InputError(KINDS[kind], { code: `holds-${kind}` });
    try {
      return { ...(await read(fields, needs)), version };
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
