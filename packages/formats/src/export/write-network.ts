import { InputError } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import { dense, scalar, vector } from "../arrays/to-arrays.js";
import { writeArchive, type ArchiveOptions } from "../arrays/write-archive.js";

/** Writing holds about three copies of the arrays. */
const MAX_BYTES = 2 ** 31 - 2 ** 20;

/**
 * The network as dense arrays: `W` (N×N, row = receiving neuron, with reset and
 * inhibition), `T`, `I`, `E` (N×K), `D` (K×N), and `rate` (κ).
 */
export function writeNetwork(
  { network, polytope, decoders, rate }: Memory,
  options: ArchiveOptions = {},
): Uint8Array {
  const bytes = 8 * network.size * (network.size + 2 * decoders.rows + 2);
  if (bytes > MAX_BYTES) {
    throw new InputError(
      `The dense arrays of ${network.size} neurons would take ${(bytes / 2 ** 30).toFixed(1)} GiB, and the ` +
        "limit is 2 GiB. The memory file holds the same network in factors, and numpy.load opens it.",
    );
  }
  return writeArchive(
    {
      W: dense(network.weights.toDense()),
      T: vector(network.thresholds),
      I: vector(network.input),
      E: dense(polytope.encoders.toDense()),
      D: dense(decoders.toDense()),
      rate: scalar(rate),
    },
    options,
  );
}
