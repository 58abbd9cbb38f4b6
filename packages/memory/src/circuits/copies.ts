import { InputError, LowRankMatrix, Matrix, type SparseData } from "@spikehedron/linalg";
import { resetsOf, type NetworkPlan } from "../wiring/network-plan.js";
import type { Circuit } from "./circuit.js";
import { diagonal } from "./diagonal.js";
import { leastOwnShare } from "./mutual-inhibition.js";
import { sturdyTunings } from "./sturdy-tunings.js";

/** The spikes per τ that the copies of an active face fire together, by default. */
const FACE_RATE = 8;
/** At an own share of 1/M, only the summed rate of the copies would be fixed. Stay above it. */
const OWN_MARGIN = 4 / 3;
/** The inhibition then just cancels the excitation of the summed rate, so no delay makes that ring. */
const DRIVE = 2.25;
/** The spikes of each active neuron that a read-out should average over, and its longest window. */
const READOUT = { spikes: 4, longest: 8 };
/** The most entries in the factors, or in the sparse part, of the copied weights. */
const MAX_ENTRIES = 2 ** 25;

/**
 * Makes M neurons of each neuron of a circuit with synapses. Each sends 1/M of the weights and of
 * the decoder. It keeps the share `own` of the reset γ, and each other copy of its face delivers
 * γ (1 − own) / (M − 1) through a synapse. When one dies, the others lose that inhibition and fire
 * faster. Under Dale's law an excitatory neuron cannot inhibit, so each keeps its whole reset.
 */
export function withCopies(inner: Circuit, copies: number): Circuit {
  return {
    ...inner,
    name: `${copies} copies, ${inner.name}`,
    options: { ...inner.options, copies },
    maxFaces: Math.min(inner.maxFaces, Math.floor(MAX_ENTRIES / 16 / copies)),
    rate: () => Math.max(1, Number((FACE_RATE / copies).toPrecision(2))),
    candidates: (context) =>
      inner.options.dale ? inner.candidates(context) : sturdyTunings(inner, context, DRIVE),
    wire: (plan, context) => copyNeurons(inner.wire(plan, context), copies),
  };
}

/** The copies of neuron i are the neurons M i to M i + M − 1. */
function copyNeurons(plan: NetworkPlan, copies: number): NetworkPlan {
  const { projections, drive, faces, kinds, timing } = plan;
  for (const { weights } of projections) checkSize(weights, copies);
  const originals = Int32Array.from({ length: copies * drive.length }, (_, i) => i / copies);
  const own = kinds ? 1 : Math.max(OWN_MARGIN / copies, leastOwnShare(projections[0]));
  const resets = resetsOf(plan);
  const shared = resets.map((reset) => reset * (1 - own));
  const needed = Math.min(READOUT.longest, Math.ceil(READOUT.spikes / plan.rate));
  const extra = Math.max(0, needed - timing.window);
  return {
    ...plan,
    timing: {
      ...timing,
      shortest: timing.shortest + extra,
      longest: timing.longest + extra,
      window: timing.window + extra,
    },
    weights: diagonal(Float64Array.from(originals, (i) => -own * resets[i])),
    projections: projections.map((projection) => ({
      ...projection,
      weights: copySynapses(projection.weights, copies, shared),
    })),
    // With a smaller reset, a firing neuron lies nearer to its threshold, and leaks more.
    drive: Float64Array.from(originals, (i) => drive[i] + shared[i] / 2),
    faces: faces ? originals.map((i) => faces[i]) : originals,
    kinds: kinds && Array.from(originals, (i) => kinds[i]),
    decoders: splitSenders(plan.decoders, copies),
  };
}

/** Each column becomes M columns of 1/M its size. */
function splitSenders(weights: LowRankMatrix, copies: number): LowRankMatrix {
  const { left, right, sparse, offset } = weights;
  const cols = copies * weights.cols;
  const entries = { length: copies * sparse.values.length };
  const original = (index: number): number => Math.floor(index / copies);
  return new LowRankMatrix({
    left,
    right: Matrix.generate(right.rows, cols, (k, j) => right.get(k, original(j)) / copies),
    sparse: {
      ...{ rows: sparse.rows, cols, starts: sparse.starts.map((start) => copies * start) },
      indices: Int32Array.from(
        entries,
        (_, at) => copies * sparse.indices[original(at)] + (at % copies),
      ),
      values: Float64Array.from(entries, (_, at) => sparse.values[original(at)] / copies),
    },
    offset: offset / copies,
  });
}

/**
 * All copies of a neuron receive alike, but for the inhibition `shared` among them. The sparse part
 * of a projection keeps a place for each entry of the diagonal, which becomes the place for that.
 */
function copySynapses(weights: LowRankMatrix, copies: number, shared: Float64Array): LowRankMatrix {
  const { left, right, sparse, offset, cols: size } = splitSenders(weights, copies);
  const copied: SparseData = {
    ...{ rows: size, cols: size, starts: new Int32Array(size + 1) },
    indices: new Int32Array(copies * sparse.values.length),
    values: new Float64Array(copies * sparse.values.length),
  };
  for (let neuron = 0, to = 0; neuron < size; copied.starts[++neuron] = to) {
    const original = Math.floor(neuron / copies);
    const inhibition = shared[original] / (copies - 1);
    for (let at = sparse.starts[original]; at < sparse.starts[original + 1]; at++, to++) {
      const sender = sparse.indices[at];
      const isTwin = sender !== neuron && Math.floor(sender / copies) === original;
      copied.indices[to] = sender;
      copied.values[to] = sparse.values[at] - (isTwin ? inhibition : 0);
    }
  }
  const receivers = Int32Array.from({ length: size }, (_, neuron) => neuron / copies);
  return new LowRankMatrix({ left: left.selectRows(receivers), right, sparse: copied, offset });
}

function checkSize({ left, sparse }: LowRankMatrix, copies: number): void {
  const most = Math.floor(
    Math.min(MAX_ENTRIES / left.data.length, Math.sqrt(MAX_ENTRIES / sparse.values.length)),
  );
  if (copies <= most) return;
  throw new InputError(
    `copies must be at most ${Math.max(1, most)} for a memory of this size, but is ${copies}. ` +
      "The weights of more copies would not fit in memory.",
    { parameter: "copies" },
  );
}
