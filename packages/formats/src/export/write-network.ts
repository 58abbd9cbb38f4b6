import { InputError } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import { dense, scalar, vector } from "../numpy/to-arrays.js";
import { writeNpz } from "../numpy/write-npz.js";

/** Writing holds about three copies of the arrays. */
const MAX_BYTES = 2 ** 31 - 2 ** 20;

/**
 * The network as an npz of dense arrays: `W` (N×N, row = receiving neuron, with reset and
 * inhibition), `T`, `I`, `E` (N×K), `D` (K×N), and `rate` (κ).
 */
export function writeNetwork({ network, polytope, decoders, rate }: Memory): Uint8Array {
  const bytes = 8 * network.size * (network.size + 2 * decoders.rows + 2);
  if (bytes > MAX_BYTES) {
    throw new InputError(
      `The dense arrays of ${network.size} neurons would take ${(bytes / 2 ** 30).toFixed(1)} GiB, and the ` +
        "limit is 2 GiB. The memory file holds the same network in factors, and numpy.load opens it.",
    );
  }
  return writeNpz({
    W: dense(network.weights.toDense()),
    T: vector(network.thresholds),
    I: vector(network.input),
    E: dense(polytope.encoders.toDense()),
    D: dense(decoders.toDense()),
    rate: scalar(rate),
  });
}
