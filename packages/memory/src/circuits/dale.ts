import { LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";
import { resetsOf, type NetworkPlan } from "../wiring/network-plan.js";
import type { Circuit } from "./circuit.js";
import { diagonal } from "./diagonal.js";
import { lagOf, leastOwnShare } from "./mutual-inhibition.js";
import { hasFewActive } from "./synapses.js";
import { sturdyTunings } from "./sturdy-tunings.js";

/** So a fifth of all neurons are interneurons. */
const FACES_PER_INTERNEURON = 4;
/** Finding the strongest inhibition that each neuron sends visits all N² weights. */
const MAX_FACES = 16_384;
const ROWS_AT_ONCE = 256;
/** Keeps the weakest synapse of each neuron above 0 in spite of rounding. */
const PADDING = 1e-9;
/** How many times slower the excitation is than it has to be. */
const SLOWNESS = 2;
/** Enough spare drive that the loss of some interneurons changes the rates little. */
const DRIVE = 3.4;

/**
 * Dale's law for a circuit with synapses. Neuron j adds to all of its weights the least v_j that
 * makes them excite. Interneurons take the sum Σ v_j x_j away again, so the steady states stay:
 *
 *     memory neurons    dV/dt = −V + I + (W + v) x − G z − γ s
 *     interneurons      dV/dt = −V + I + (v x / G − (1 − own) z) / own − s
 *
 * Here z is the mean rate of the interneurons, and G = Σ v_j over the active neurons. Since the
 * interneurons inhibit each other, they follow their input sooner, and make up for their dead.
 */
export function withDale(inner: Circuit): Circuit {
  return {
    ...inner,
    name: `Dale's law, ${inner.name}`,
    options: { ...inner.options, dale: true },
    maxFaces: Math.min(inner.maxFaces, MAX_FACES),
    refuses: ({ active }) =>
      active.every(({ length }) => length === 1)
        ? "each pattern has a single neuron, and shared interneurons would inhibit that one as much as its rivals. Use the cube or the sparse shape."
        : undefined,
    // Where few neurons are active, much inhibition would fall on the winners themselves.
    candidates: (context) =>
      hasFewActive(context) ? inner.candidates(context) : sturdyTunings(inner, context, DRIVE),
    wire: (plan, context) => addInterneurons(inner.wire(plan, context), context.active),
  };
}

/** The numbers that tie the interneurons to the memory neurons. */
interface Balance {
  /** v. */
  readonly shifts: Float64Array;
  /** G. */
  readonly gain: number;
  readonly own: number;
  /** The number of all neurons. */
  readonly size: number;
}

function addInterneurons(plan: NetworkPlan, active: number): NetworkPlan {
  const [projection] = plan.projections;
  const faces = plan.drive.length;
  const size = faces + Math.max(2, Math.round(faces / FACES_PER_INTERNEURON));
  const shifts = strongestInhibitions(projection.weights);
  const gain = (active * shifts.reduce((a, b) => a + b)) / faces;
  const balance = { shifts, gain, own: leastOwnShare(projection), size };
  const whole = resetsOf(plan);
  // No neuron excites itself, so the v_j that it gets back as inhibition is part of its reset.
  const resets = whole.map((reset, j) => Math.max(reset - shifts[j], reset / 2));
  // Until the inhibition catches up, a rise in the rates excites with the gain G · own · lag / τ_e.
  // The reset must outweigh that.
  const fastest =
    (gain * balance.own * lagOf(projection)) / resets.reduce((a, b) => Math.min(a, b));
  const slow = Number(Math.max(1, SLOWNESS * fastest).toPrecision(2));
  // With this drive, an input of κ gives exactly the rate κ.
  const restingDrive = 1 / Math.expm1(1 / plan.rate) - plan.rate;
  const each = <T>(ofFace: (i: number) => T, ofInterneuron: T): T[] =>
    Array.from({ length: size }, (_, i) => (i < faces ? ofFace(i) : ofInterneuron));
  return {
    ...plan,
    weights: diagonal(new Float64Array(each((i) => -resets[i], -1))),
    projections: [
      { ...projection, weights: excitation(projection.weights, balance), synapse: slow },
      { ...projection, weights: inhibition(balance) },
    ],
    drive: new Float64Array(each((i) => plan.drive[i] + (whole[i] - resets[i]) / 2, restingDrive)),
    faces: new Int32Array(each((i) => i, -1)),
    kinds: each(() => "excitatory", "inhibitory"),
    decoders: widen(plan.decoders, size),
    timing: {
      ...plan.timing,
      shortest: plan.timing.shortest + Math.ceil(slow),
      longest: plan.timing.longest + Math.ceil(4 * slow),
      // A pulse has to outlast the excitation of the pattern before it.
      pulse: { duration: Math.ceil(3 * slow), turn: Math.ceil(10 * slow) },
    },
  };
}

/** v_j = max over i of −W_ij. The diagonal is 0, so none is negative. */
function strongestInhibitions(weights: LowRankMatrix): Float64Array {
  const strongest = new Float64Array(weights.cols);
  const all = Int32Array.from({ length: weights.rows }, (_, i) => i);
  for (let first = 0; first < all.length; first += ROWS_AT_ONCE) {
    for (const row of weights.selectRows(all.subarray(first, first + ROWS_AT_ONCE)).toRows()) {
      for (let j = 0; j < row.length; j++) strongest[j] = Math.max(strongest[j], -row[j]);
    }
  }
  return strongest.map((shift) => shift + PADDING);
}

/** What the memory neurons send. One more rank reaches them, and another the interneurons. */
function excitation(weights: LowRankMatrix, { shifts, gain, own, size }: Balance): LowRankMatrix {
  const { left, right, sparse, offset, rows: faces } = weights;
  const rank = left.cols;
  const [receiving, sending] = [new Matrix(size, rank + 2), new Matrix(rank + 2, size)];
  for (let i = 0; i < faces; i++) receiving.row(i).set([...left.row(i), 1]);
  for (let i = faces; i < size; i++) receiving.set(i, rank + 1, 1 / (gain * own));
  for (let k = 0; k < rank; k++) sending.row(k).set(right.row(k));
  sending.row(rank).set(shifts.map((shift) => shift + offset));
  sending.row(rank + 1).set(shifts);
  const values = sparse.values.slice();
  for (let i = 0; i < faces; i++) values[sparse.indices.indexOf(i, sparse.starts[i])] -= shifts[i];
  const starts = new Int32Array(size + 1).fill(values.length);
  starts.set(sparse.starts);
  return new LowRankMatrix({
    ...{ left: receiving, right: sending },
    sparse: { rows: size, cols: size, starts, indices: sparse.indices, values },
  });
}

/** What the interneurons send: the same to every memory neuron, and the same to each other. */
function inhibition({ shifts: { length: faces }, gain, own, size }: Balance): LowRankMatrix {
  const count = size - faces;
  const mutual = (1 - own) / own / (count - 1);
  return new LowRankMatrix({
    left: Matrix.generate(size, 1, (i) => (i < faces ? -gain / count : -mutual)),
    right: Matrix.generate(1, size, (_, j) => Number(j >= faces)),
    sparse: SparseMatrix.generate(size, size, (i) => (i < faces ? [] : [[i, mutual]])),
  });
}

/** The decoders with a column of zeros for each interneuron. */
function widen({ left, right, sparse }: LowRankMatrix, cols: number): LowRankMatrix {
  const { rows, starts, indices, values } = sparse;
  return new LowRankMatrix({
    left,
    right: Matrix.generate(right.rows, cols, (k, j) => (j < right.cols ? right.get(k, j) : 0)),
    sparse: { rows, cols, starts, indices, values },
  });
}
