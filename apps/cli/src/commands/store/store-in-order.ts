import { writeSequences } from "@spikehedron/formats";
import { saveFile } from "@spikehedron/formats/node";
import { InputError } from "@spikehedron/linalg";
import { StorageError, storeSequences } from "@spikehedron/memory";
import { loadFrames } from "../../files/load-patterns.js";
import {
  describeSequences,
  formatSequence,
  formatTempo,
} from "../../reports/describe-sequences.js";
import { explainProblems } from "../../reports/explain-problems.js";
import { print, printJson } from "../../terminal/print.js";
import type { StoreFlags } from "./flags.js";

/** Stores the patterns as the frames of one sequence. */
export async function storeInOrder(paths: readonly string[], flags: StoreFlags): Promise<void> {
  const { patterns: frames, labels, convention } = await loadFrames(paths, flags);
  const { loop, delay, synapse, rate, output } = flags;
  const storing = storeSequences([{ frames, loop, labels }], { delay, synapse, rate });
  const memory = await storing.catch((cause: unknown) => {
    if (!(cause instanceof StorageError)) throw cause;
    throw new InputError(explainProblems(cause.problems, labels), { cause });
  });
  await saveFile(output, writeSequences(memory, convention));
  if (flags.json) {
    return printJson({ file: output, ...describeSequences({ memory, convention }), warnings: [] });
  }
  print(
    `Stored ${formatSequence(memory.sequences[0])} in ${memory.network.size} neurons: ${output}`,
  );
  print(`A frame lasts ${formatTempo(memory)}.`);
}
