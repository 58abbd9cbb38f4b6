import { InputError, type LowRankMatrix } from "@spikehedron/linalg";
import type { Memory, NetworkPlan } from "@spikehedron/memory";
import { latin1 } from "../bytes/latin1.js";
import { codeArrays } from "../memory/code-arrays.js";
import { conventionArrays, networkArrays, patternArrays } from "../memory/write-memory.js";
import type { Arrays } from "../arrays/nd-array.js";
import { dense, scalar, sparse, vector } from "../arrays/to-arrays.js";
import { writeNpz } from "../numpy/write-npz.js";
import { plainConvention, type Convention } from "../patterns/convention.js";
import { brian2Script } from "./brian2/script.js";

/** Brian2 holds every one of the N² synapses, at about 30 bytes each. */
const MAX_NEURONS = 16_384;

/** The time step where every spike acts at once, as in the paper. */
const INSTANT_STEP = 1e-4;

/** The bytes that make one line of 96 characters in base64. */
const LINE_BYTES = 72;

/**
 * A self-contained Python script that runs the same network in Brian2. It takes a cue and prints
 * the read-out as JSON. Labels and names enter it only as encoded data, never as code.
 * @param convention - The form that the script reads cues in.
 */
export function writeBrian2(
  memory: Memory,
  convention: Convention = plainConvention(memory.patternLength),
): string {
  const { size, thresholds, input } = memory.network;
  if (size > MAX_NEURONS) {
    throw new InputError(
      `Brian2 would hold ${size}² synapses, and the limit is ${MAX_NEURONS} neurons. Export a smaller network.`,
    );
  }
  const data = memory.toData();
  const archive = writeNpz(
    {
      ...patternArrays(data),
      ...networkArrays(data),
      ...(data.code && codeArrays(data.code)),
      ...conventionArrays(convention),
      ...planArrays(memory.plan),
      T: vector(thresholds),
      I: vector(input),
    },
    { compressed: true },
  );
  const lines = Array.from({ length: Math.ceil(archive.length / LINE_BYTES) }, (_, i) =>
    btoa(latin1(archive.subarray(i * LINE_BYTES, (i + 1) * LINE_BYTES))),
  );
  return brian2Script(lines.join("\n"));
}

/** The weights in their factors, and how the network is cued, run and read. */
function planArrays(plan: NetworkPlan): Arrays {
  const { projections, cue, timing, drive } = plan;
  const arrays: Arrays = {
    ...factorArrays("weights", plan.weights),
    ...factorArrays("readout", plan.decoders),
    synapses: vector(projections.map(({ synapse }) => synapse)),
    delays: vector(projections.map(({ delay }) => delay)),
    faces: vector(plan.faces ?? [...drive.keys()], "int32"),
    ...(cue.sets === "rates" && { active: scalar(cue.active) }),
    readout_window: scalar(timing.window),
    // Brian2 cannot stop when the network rests, so it runs two thirds of the longest recall.
    duration: scalar(Math.round((2 * timing.longest) / 3)),
    dt: scalar(stepOf(plan)),
  };
  for (const [k, { weights }] of projections.entries()) {
    Object.assign(arrays, factorArrays(`projection_${k}`, weights));
  }
  return arrays;
}

/** A step in which an active neuron fires with a chance of 1 in 5 at most, and that divides the delay. */
function stepOf({ projections, rate }: NetworkPlan): number {
  if (projections.length === 0) return INSTANT_STEP;
  const longest = 0.02 / Math.ceil(rate / 10);
  const delay = projections.find(({ delay }) => delay > 0)?.delay ?? longest;
  return delay / Math.ceil(delay / longest - 1e-9);
}

function factorArrays(name: string, weights: LowRankMatrix): Arrays {
  return {
    [`${name}_left`]: dense(weights.left),
    [`${name}_right`]: dense(weights.right),
    ...sparse(`${name}_sparse`, weights.sparse),
    [`${name}_offset`]: scalar(weights.offset),
  };
}
