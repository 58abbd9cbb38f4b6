import { createNetwork, startSimulation, type Network } from "@spikehedron/dynamics";
import { demoDigits } from "@spikehedron/experiments/digits";
import { cube, randomPatterns } from "@spikehedron/geometry";
import type { Matrix } from "@spikehedron/linalg";
import { store, type Memory, type StoreOptions } from "@spikehedron/memory";
import { Disagreement } from "./section.js";

export const RATE = 10;
export const DURATION = 10;
/** The read-out counts the spikes of the last 2τ. */
export const WINDOW = 2;
export const FLIP = 0.15;
/** Inside the optimized rule's window on the cube, where a reset is given and not tuned. */
export const RESET = 1.8;
/** The circuit with synapses, and its time step. */
export const CIRCUIT = { synapse: 0.25, delay: 0.1 };
export const CLOCK_STEP = 0.02;
const TARGET = 3;

/** A memory, and a noisy cue of one of its patterns. */
export interface Workload {
  readonly memory: Memory;
  readonly cue: Float64Array;
}

/** What a contender that knows only the network returns. */
export interface Counts {
  /** Each neuron's spikes within the window. */
  readonly counts: ArrayLike<number>;
}

export interface Spiking extends Counts {
  /** All spikes of the run. */
  readonly spikes: number;
}

export function randomBits(count: number, neurons: number): Matrix {
  return randomPatterns(cube(), { count, length: neurons / 2, seed: 1 });
}

export async function workloadOf(
  patterns: Matrix,
  options: StoreOptions = {},
  flip = FLIP,
): Promise<Workload> {
  const memory = await store(patterns, { rate: RATE, ...options });
  return { memory, cue: memory.corrupt(patterns.row(TARGET), { flip, seed: 1 }) };
}

export const digits = (): Promise<Workload> => workloadOf(demoDigits());

/** The same network as one N × N matrix, in which the kernel finds no structure. */
export function withDenseWeights(network: Network): Network {
  return createNetwork({ ...network, weights: network.weights.toDense() });
}

export function runNetwork(network: Network, { memory, cue }: Workload): Spiking {
  const simulation = startSimulation(network, { initialVoltages: memory.initialVoltages(cue) });
  simulation.advance(DURATION - WINDOW);
  const before = simulation.counts();
  simulation.advance(WINDOW);
  const { counts, spikeCount } = simulation.result();
  return { counts: counts.map((count, i) => count - before[i]), spikes: spikeCount };
}

/** Throws unless a contender's read-out, sign(D r), has every bit of the cued pattern. */
export function checkRecall(
  contender: string,
  { memory }: Workload,
  answer: Counts | { readonly state: readonly number[] },
): void {
  const state =
    "state" in answer ? answer.state : memory.decoders.apply(answer.counts).map(Math.sign);
  const wrong = memory.patterns.row(TARGET).filter((bit, k) => bit !== state[k]).length;
  if (wrong > 0) throw new Disagreement(`${contender}: the recall has ${wrong} wrong bits.`);
}
