import { InputError, Matrix } from "@spikehedron/linalg";
import type { Memory, NetworkPlan, SequenceMemory } from "@spikehedron/memory";
import type { Arrays } from "../arrays/nd-array.js";
import { dense, scalar, vector } from "../arrays/to-arrays.js";
import { writeArchive, type ArchiveOptions } from "../arrays/write-archive.js";
import { codeArrays } from "../memory/code-arrays.js";

/** Writing holds about three copies of the arrays. */
const MAX_BYTES = 2 ** 31 - 2 ** 20;

const SIGNS = { excitatory: 1, inhibitory: -1 };

/**
 * The network as dense arrays: `W` (N×N, row = receiving neuron, with reset and
 * inhibition), `T`, `I`, `E` (N×K), `D` (K×N), and `rate` (κ). With synapses that take
 * time it adds `synapse` (N, the time constant of each sending neuron) and `delay`. The diagonal of
 * `W` is still each neuron's reset, and acts at once. With copies or interneurons it adds `face`
 * (N, −1 for an interneuron), and under Dale's law `sign` (N, +1 to excite and −1 to inhibit).
 * A shape with a code adds the weights from the cue and to the read-out, as in the memory file.
 */
export function writeNetwork(
  { network, polytope, decoders, rate }: Memory,
  options?: ArchiveOptions,
): Uint8Array;
/**
 * The same for sequences. Two more arrays hold what does not fit that reading of `W`: `W_instant`
 * (N×N), by which a spike also resets the other neuron of its bit at once, and `autapse` (N), each
 * neuron's weight onto itself through `delay` and `synapse`.
 */
export function writeNetwork(memory: Memory | SequenceMemory, options?: ArchiveOptions): Uint8Array;
export function writeNetwork(
  memory: Memory | SequenceMemory,
  options: ArchiveOptions = {},
): Uint8Array {
  const { network, polytope, decoders, rate, plan } = memory;
  const code = "sequences" in memory ? undefined : memory.toData().code;
  const isSequence = "sequences" in memory;
  const bytes = 8 * network.size * ((isSequence ? 2 : 1) * network.size + 2 * decoders.rows + 2);
  if (bytes > MAX_BYTES) {
    throw new InputError(
      `The dense arrays of ${network.size} neurons would take ${(bytes / 2 ** 30).toFixed(1)} GiB, and the ` +
        "limit is 2 GiB. The memory file holds the same network in factors, and numpy.load opens it.",
    );
  }
  const instant = plan.weights.toDense();
  const weights = isSequence ? new Matrix(network.size, network.size) : instant;
  const synapses = addProjections(weights, plan);
  const exceptions = isSequence ? putResetsOnDiagonal(weights, instant) : {};
  return writeArchive(
    {
      W: dense(weights),
      ...exceptions,
      T: vector(network.thresholds),
      I: vector(network.input),
      E: dense(byNeuron(polytope.encoders.toDense(), plan)),
      D: dense(decoders.toDense()),
      rate: scalar(rate),
      ...synapses,
      ...(code && codeArrays(code)),
      ...(plan.faces && { face: vector(plan.faces, "int32") }),
      ...(plan.kinds && {
        sign: vector(
          plan.kinds.map((kind) => SIGNS[kind]),
          "int32",
        ),
      }),
    },
    options,
  );
}

/** Adds the projections to the weights, and returns the arrays of their times. */
function addProjections(weights: Matrix, { projections }: NetworkPlan): Arrays {
  if (projections.length === 0) return {};
  const [{ delay }] = projections;
  const times = new Float64Array(weights.cols).fill(NaN);
  for (const projection of projections) {
    const { data } = projection.weights.toDense();
    // Where the factors cancel, as on the diagonal, they leave rounding errors.
    const negligible = 1e-12 * data.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
    for (let at = 0; at < data.length; at++) {
      const sender = at % weights.cols;
      if (Math.abs(data[at]) <= negligible) continue;
      weights.data[at] += data[at];
      if (Number.isNaN(times[sender])) times[sender] = projection.synapse;
      if (times[sender] !== projection.synapse || projection.delay !== delay) {
        throw new InputError(
          "These arrays hold one delay, and one time constant per neuron, but this network has more. Export it as a Brian2 script.",
        );
      }
    }
  }
  const synapse = times.map((time) => (Number.isNaN(time) ? projections[0].synapse : time));
  return { synapse: vector(synapse), delay: scalar(delay) };
}

/** Moves the resets onto the diagonal of the delayed weights, and returns what is then left over. */
function putResetsOnDiagonal(delayed: Matrix, instant: Matrix): Arrays {
  const autapses = new Float64Array(delayed.rows);
  for (let i = 0; i < delayed.rows; i++) {
    autapses[i] = delayed.get(i, i);
    delayed.set(i, i, instant.get(i, i));
    instant.set(i, i, 0);
  }
  return { W_instant: dense(instant), autapse: vector(autapses) };
}

/** The row of each neuron's face, and zeros for an interneuron. */
function byNeuron(encoders: Matrix, { faces }: NetworkPlan): Matrix {
  if (!faces) return encoders;
  return Matrix.generate(faces.length, encoders.cols, (i, k) =>
    faces[i] < 0 ? 0 : encoders.get(faces[i], k),
  );
}
