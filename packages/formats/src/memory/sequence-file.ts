import { checkLength } from "@spikehedron/linalg/checks";
import { restoreSequences, type SequenceMemory } from "@spikehedron/memory";
import { product } from "../arrays/nd-array.js";
import { dense, scalar, texts, vector } from "../arrays/to-arrays.js";
import { concatenate } from "../bytes/concatenate.js";
import type { NamedFile } from "../named-file.js";
import { plainConvention, type Convention } from "../patterns/convention.js";
import { openMemory } from "./open-memory.js";
import { checkDimensions, readConvention } from "./read-content.js";
import { SEQUENCES } from "./version.js";
import { conventionArrays, packMemory } from "./write-memory.js";

/** What a memory file of sequences holds. */
export interface SavedSequences {
  /** The sequences, ready to play. */
  readonly memory: SequenceMemory;
  /** The form that their frames came in. */
  readonly convention: Convention;
  /** The version of the file's format. */
  readonly version: number;
}

/**
 * A memory file of sequences: an npz of plain arrays, which `numpy.load` opens.
 * @param convention - The form that the frames came in, from `readPatterns`.
 */
export function writeSequences(
  memory: SequenceMemory,
  convention: Convention = plainConvention(memory.frames.cols),
): Uint8Array {
  const { frames, labels, sequences, ...data } = memory.toData();
  const frame = { length: frames.cols };
  checkLength("For this convention, a frame", frame, product(convention.dimensions));
  const parts = packMemory([SEQUENCES], {
    patterns: dense(frames),
    labels: texts(labels ?? []),
    sequence_lengths: vector(
      sequences.map(({ length }) => length),
      "int32",
    ),
    sequence_loops: vector(
      sequences.map(({ loop }) => Number(loop)),
      "bool",
    ),
    basis: dense(data.basis),
    next: dense(data.next),
    readout: dense(data.readout),
    synapse: scalar(data.synapse),
    delay: scalar(data.delay),
    reset: scalar(data.reset),
    rate: scalar(data.rate),
    ...conventionArrays(convention),
  });
  return concatenate(parts);
}

/**
 * Opens a memory file of sequences. It holds only numbers and names, and nothing in it is run.
 * @throws `InputError` if the file is something else, damaged, or from a newer release. For a
 * memory of patterns, its code is `holds-patterns`.
 * @example
 * ```ts
 * import { readSequences, writeSequences } from "@spikehedron/formats";
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { storeSequences } from "@spikehedron/memory";
 *
 * const frames = randomPatterns(cube(), { count: 3, length: 64 });
 * const bytes = writeSequences(await storeSequences([{ frames }]));
 * const { memory } = await readSequences({ name: "movie.npz", bytes });
 * console.log(memory.play(frames.row(0)).visited.join(" ")); // → 1 2
 * ```
 */
export function readSequences(file: NamedFile): Promise<SavedSequences> {
  return openMemory(file, "sequences", async (fields) => {
    const labels = fields.texts("labels");
    const [lengths, loops] = [fields.integers("sequence_lengths"), fields.vector("sequence_loops")];
    checkLength("sequence_loops", loops, lengths.length);
    const memory = await restoreSequences({
      frames: fields.dense("patterns"),
      labels: labels.length > 0 ? labels : null,
      sequences: Array.from(lengths, (length, i) => ({ length, loop: loops[i] !== 0 })),
      basis: fields.dense("basis"),
      next: fields.dense("next"),
      readout: fields.dense("readout"),
      synapse: fields.scalar("synapse"),
      delay: fields.scalar("delay"),
      reset: fields.scalar("reset"),
      rate: fields.scalar("rate"),
    });
    const convention = readConvention(fields, "user");
    checkDimensions("user_dimensions", [convention], memory.frames.cols);
    return { memory, convention };
  });
}
