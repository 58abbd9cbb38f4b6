import { LowRankMatrix, type SparseData } from "@spikehedron/linalg";
import type { Circuit, Tuning, TuningContext } from "./circuit.js";
import { diagonal } from "./diagonal.js";
import { resetsIn } from "./resets-in.js";

/** The times of a synapse, in τ. */
export interface SynapseTimes {
  readonly synapse: number;
  readonly delay: number;
}

/** Filtered spikes hardly shake the voltages, so one rate serves at any load. */
const RATE = 10;
const PLACES = [0.5, 0.7, 0.3];
/**
 * The drive to leave over the recurrent excitation, as a share of it. Inhibition makes the room.
 * Where many neurons are active, more than the least would ring under a delay. Where few are, it
 * has to pick the winners.
 */
const MARGINS = { dense: [0.4, 1.25], sparse: [1.25, 0.4] };
/** The drive of a dead neuron, in units of κ: out of reach of any input. */
const DEAD_DRIVE = -1000;

/**
 * Synapses that take time. The reset stays instant, and all other weights pass through a delay and
 * a filter:
 *
 *     dV/dt = −V + I + W x − γ s        τ_s dx/dt = −x + s(t − delay)        W_ii = 0
 */
export function synapses({ synapse, delay }: SynapseTimes): Circuit {
  return {
    name: `synapse ${synapse}, delay ${delay}`,
    options: { synapse, delay },
    // A step costs N times the rank, and nothing is of size N².
    maxFaces: 2 ** 21,
    rate: () => RATE,
    candidates,
    wire(plan, { reset, inhibition, active, dead }) {
      const { left, right, sparse, offset } = plan.weights;
      // A neuron's share of the inhibition onto itself is part of its reset.
      const ownReset = reset + inhibition;
      const weights = new LowRankMatrix({
        left,
        right,
        offset,
        sparse: addToDiagonal(sparse, ownReset),
      });
      // A firing neuron lies half a reset below its threshold on average, and leaks that much less.
      const drive = plan.drive.map((b) => b - ownReset / 2);
      for (let i = 0; i < dead.length; i++) drive[dead[i]] = DEAD_DRIVE * plan.rate;
      // Each round of corrections takes one passage through the synapses.
      const lag = synapse + delay;
      return {
        ...plan,
        weights: diagonal(new Float64Array(drive.length).fill(-ownReset)),
        projections: [{ weights, synapse, delay }],
        drive,
        cue: { sets: "rates", active },
        inputGain: picksWinners(active, drive.length) ? winnersGain(ownReset) : 1,
        timing: {
          ...plan.timing,
          shortest: plan.timing.shortest + Math.floor(2 * lag),
          longest: plan.timing.longest + Math.floor(10 * lag),
        },
      };
    },
  };
}

/** Whether only a few of the neurons are active at a time. */
export function hasFewActive({ active, placement }: TuningContext): boolean {
  return picksWinners(active, placement.polytope.encoders.rows);
}

/** Whether so few neurons are active that inhibition has to pick them. */
function picksWinners(active: number, neurons: number): boolean {
  return active < 2 || 8 * active < neurons;
}

/**
 * Winners hold their rivals down with inhibition that outlasts them, so a pulse has to be stronger.
 * It adds κ · gain / reset to a rate, which at 3κ and more would near the limit of the clock.
 */
function winnersGain(ownReset: number): number {
  return Math.min(3, Math.max(1, 2.8 * ownReset));
}

/** The drive is κ(α n + γ − h), so α = (h (1 + margin) − γ) / n, or 0 where the reset is enough. */
function candidates(context: TuningContext): Tuning[] {
  const { window, reset, active } = context;
  const { polytope } = context.placement;
  const faceOffset = polytope.thresholds.reduce((a, b) => Math.max(a, b));
  const margins = MARGINS[hasFewActive(context) ? "sparse" : "dense"];
  const resets = reset === undefined ? resetsIn(window, PLACES) : [reset];
  return margins.flatMap((margin) =>
    resets.map((reset) => {
      const needed = (faceOffset * (1 + margin) - reset) / active;
      // A spike must lower the neuron's own voltage, also where the shape's reset is negative.
      const inhibition = Math.max(0, needed, -1.1 * reset);
      return { reset, inhibition: Number(inhibition.toPrecision(4)) };
    }),
  );
}

/** The weights of the paper's network keep a place for each entry of the diagonal. */
function addToDiagonal(
  { rows, cols, starts, indices, values }: SparseData,
  amount: number,
): SparseData {
  const added = values.slice();
  for (let i = 0; i < rows; i++) added[indices.indexOf(i, starts[i])] += amount;
  return { rows, cols, starts, indices, values: added };
}
