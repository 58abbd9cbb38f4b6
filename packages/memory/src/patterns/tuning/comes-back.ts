import { isInputError } from "@spikehedron/linalg";
import { runRecall } from "../recalling/live-recall.js";
import type { RecallOptions } from "../recalling/recall.js";
import type { Candidate, TestBench } from "./test-bench.js";

/** On a clock, a network that fires without end fires in every step. */
const RUNAWAY_CODES = ["spike-budget", "step-too-coarse"];

/** Whether a cue leads to its target. A setting at which the network runs away has just failed. */
export function comesBack(
  { stored }: Pick<TestBench, "stored">,
  { wired }: Pick<Candidate, "wired">,
  cue: ArrayLike<number>,
  options: RecallOptions,
): boolean {
  try {
    return runRecall(wired, stored, cue, options).outcome === "recalled";
  } catch (error) {
    if (isInputError(error) && RUNAWAY_CODES.includes(error.code)) return false;
    throw error;
  }
}
