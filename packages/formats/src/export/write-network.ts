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
 * The same for sequences. Here all of `W` acts at once, since a spike resets two neurons, and
 * `W_delayed` holds the weights that pass through `delay` and `synapse`.
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- The first one is released.
export function writeNetwork(memory: Memory | SequenceMemory, options?: ArchiveOptions): Uint8Array;
export function writeNetwork(
  memory: Memory | SequenceMemory,
  options: ArchiveOptions = {},
): Uint8Array {
  const { network, polytope, decoders, rate, plan } = memory;
  const code = "sequences" in memory ? undefined : memory.toData().code;
  const hasDelayed = "sequences" in memory;
  const bytes = 8 * network.size * ((hasDelayed ? 2 : 1) * network.size + 2 * decoders.rows + 2);
  if (bytes > MAX_BYTES) {
    throw new InputError(
      `The dense arrays of ${network.size} neurons would take ${(bytes / 2 ** 30).toFixed(1)} GiB, and the ` +
        "limit is 2 GiB. The memory file holds the same network in factors, and numpy.load opens it.",
    );
  }
  const weights = plan.weights.toDense();
  const delayed = hasDelayed ? new Matrix(network.size, network.size) : undefined;
  const synapses = addProjections(delayed ?? weights, plan);
  return writeArchive(
    {
      W: dense(weights),
      ...(delayed && { W_delayed: dense(delayed) }),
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

/** The row of each neuron's face, and zeros for an interneuron. */
function byNeuron(encoders: Matrix, { faces }: NetworkPlan): Matrix {
  if (!faces) return encoders;
  return Matrix.generate(faces.length, encoders.cols, (i, k) =>
    faces[i] < 0 ? 0 : encoders.get(faces[i], k),
  );
}
