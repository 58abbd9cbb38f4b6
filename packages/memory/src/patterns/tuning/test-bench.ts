import type { Placement } from "@spikehedron/geometry";
import { createCodec } from "@spikehedron/geometry/internal";
import type { Learned } from "@spikehedron/learning";
import type { Circuit, Tuning } from "../../circuits/circuit.js";
import { networkOf, paperPlan, type NetworkPlan } from "../../wiring/network-plan.js";
import type { WiredNetwork } from "../../wiring/wired-network.js";
import { Stored } from "../recalling/stored.js";

/** The network of one setting. */
export interface Candidate {
  readonly reset: number;
  readonly inhibition: number;
  /** The drive of the paper's network at this setting, which the circuit started from. */
  readonly drive: Float64Array;
  readonly wired: WiredNetwork;
}

/** What it takes to build the networks of one store, and to try them. */
export interface TestBench {
  readonly placement: Placement;
  readonly stored: Stored;
  readonly seed: number;
  /** n, the mean number of faces that a stored pattern lies on. */
  readonly active: number;
  build(tuning: Tuning): Candidate;
  /** How many recalls of this length a search may run. */
  affordableRecalls(candidate: Candidate, duration: number): number;
}

/** Voltage updates to spend. Counting work, not time, keeps the result the same on any machine. */
const BUDGET = 1.5e9;
const STEPS_PER_TAU = 50;
/** A product on the clock, in voltage updates of the exact engine. */
const CLOCKED_COST = 3;

export function createTestBench(
  { placement, learned, circuit }: { placement: Placement; learned: Learned; circuit: Circuit },
  { rate, seed }: { readonly rate: number; readonly seed: number },
): TestBench {
  const { embedding, polytope, patterns, dead } = placement;
  const codec = createCodec(placement);
  const decoders = codec.readoutOf(learned.decoders);
  const active = placement.active.reduce((sum, { length }) => sum + length, 0) / patterns.rows;
  let saved: WiredNetwork["plan"]["saved"];
  return {
    ...{ placement, seed, active },
    stored: new Stored(patterns, { embedding, codec }, { findsConfidence: false }),
    build(tuning) {
      const { weights, inhibition, drive } = learned.wire({ ...tuning, rate });
      const context = { reset: tuning.reset, inhibition, active, dead, seed, saved };
      const plan = circuit.wire(paperPlan({ weights, drive, decoders, rate }), context);
      saved = plan.saved;
      const wired = { plan, network: networkOf(plan), embedding, codec, polytope, dead };
      return { reset: tuning.reset, inhibition, drive, wired };
    },
    affordableRecalls({ wired: { plan, network } }, duration) {
      const spikes = placement.active[0].length * rate * duration;
      // Setting the cue and reading out cost about as much as 30 spikes for each rank of D.
      const fixed = 30 * decoders.right.rows * network.size;
      const running = plan.projections.length
        ? clockedWork(plan, spikes, duration)
        : spikes * network.size;
      return BUDGET / (fixed + running);
    },
  };
}

/** Each step visits every neuron's factors, and each spike its own factors and sparse weights. */
function clockedWork(
  { projections, drive }: NetworkPlan,
  spikes: number,
  duration: number,
): number {
  const size = drive.length;
  let work = 0;
  for (const { weights } of projections) {
    const { left, sparse } = weights;
    work += STEPS_PER_TAU * duration * size * (left.cols + 4);
    work += 4 * spikes * (left.cols + sparse.values.length / size);
  }
  return CLOCKED_COST * work;
}
