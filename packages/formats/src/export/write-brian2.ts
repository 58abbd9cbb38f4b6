import { InputError, LowRankMatrix, Matrix } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import { latin1 } from "../bytes/latin1.js";
import { conventionArrays, networkArrays, patternArrays } from "../memory/write-memory.js";
import { dense, scalar, sparse, vector } from "../arrays/to-arrays.js";
import { writeNpz } from "../numpy/write-npz.js";
import { plainConvention, type Convention } from "../patterns/convention.js";
import { brian2Script } from "./brian2-script.js";

/** Brian2 holds every one of the N² synapses, at about 30 bytes each. */
const MAX_NEURONS = 16_384;

/** The bytes that make one line of 96 characters in base64. */
const LINE_BYTES = 72;

/**
 * A self-contained Python script that runs the same network in Brian2. It takes a cue and prints
 * the read-out as JSON. Labels and names enter it only as encoded data, never as code.
 * @param convention - The form that the script reads cues in.
 */
export function writeBrian2(
  memory: Memory,
  convention: Convention = plainConvention(memory.patterns.cols),
): string {
  const { size, weights, thresholds, input } = memory.network;
  if (size > MAX_NEURONS) {
    throw new InputError(
      `Brian2 would hold ${size}² synapses, and the limit is ${MAX_NEURONS} neurons. Export a smaller network.`,
    );
  }
  const factors =
    weights instanceof LowRankMatrix
      ? weights
      : new LowRankMatrix({
          left: weights,
          right: Matrix.generate(size, size, (i, j) => Number(i === j)),
        });
  const data = memory.toData();
  const archive = writeNpz(
    {
      ...patternArrays(data),
      ...networkArrays(data),
      ...conventionArrays(convention),
      weights_left: dense(factors.left),
      weights_right: dense(factors.right),
      ...sparse("weights_sparse", factors.sparse),
      weights_offset: scalar(factors.offset),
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
