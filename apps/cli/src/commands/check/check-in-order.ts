import { checkSequences } from "@spikehedron/memory";
import { loadFrames } from "../../files/load-patterns.js";
import { ReportedFailure } from "../../reported-failure.js";
import { formatSequence } from "../../reports/describe-sequences.js";
import { explainProblems } from "../../reports/explain-problems.js";
import { note, print, printJson } from "../../terminal/print.js";
import type { CheckFlags } from "./flags.js";

/** Checks the patterns as the frames of one sequence. */
export async function checkInOrder(paths: readonly string[], flags: CheckFlags): Promise<void> {
  const { patterns: frames, labels } = await loadFrames(paths, flags);
  const { loop = false, delay, synapse } = flags;
  const report = await checkSequences([{ frames, loop }], { delay, synapse });
  if (flags.json) {
    const subject = { patterns: frames.rows, length: frames.cols, labels: labels ?? null };
    printJson({ ...report, warnings: [], suggestion: null, ...subject });
  } else if (report.feasible) {
    const sequence = formatSequence({ length: frames.rows, loop });
    print(`These patterns can be stored as ${sequence}, in ${report.neurons} neurons.`);
  }
  if (report.feasible) return;
  note(`error: ${explainProblems(report.problems, labels)}`);
  throw new ReportedFailure();
}
