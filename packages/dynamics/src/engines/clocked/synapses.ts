import { LowRankMatrix, Matrix, restoreRandom, type Random } from "@spikehedron/linalg";
import type { Projection } from "../../network/network.js";
import { remember } from "../../network/remember.js";
import { denseCopy, isSparse, type Weights } from "../../network/weights.js";
import type { Fired } from "./neurons.js";
import { SynapticFilter } from "./synaptic-filter.js";

/** Carries one projection's spikes to the neurons, in float64. */
export interface Synapses {
  /** The delay, in steps. */
  readonly delay: number;
  /** Takes the spikes of the next step. */
  send(fired: Fired): void;
  /** Adds what the projection does to V in the next step. */
  addInput(input: Float64Array): void;
  clone(): Synapses;
}

/** The chance that a synapse drops a spike, and the stream that decides. */
export interface Failures {
  readonly chance: number;
  readonly random: Random;
}

/** The parts of a projection, for a clock of `dt` and the `rates` before time 0. */
export function synapsesOf(
  projection: Projection,
  dt: number,
  rates: Float64Array | undefined,
  failures: Failures,
): Synapses[] {
  const { weights } = projection;
  const perNeuron = (columns: Columns): Synapses => {
    const past = rates && applyColumns(columns, rates, 1 - failures.chance);
    return new NeuronSynapses(
      columns,
      new SynapticFilter(projection, dt, weights.rows, past),
      failures,
    );
  };
  if (weights instanceof Matrix || (failures.chance > 0 && !isSparse(weights))) {
    return [perNeuron(denseColumns(weights))];
  }
  const parts = weights.sparse.values.length > 0 ? [perNeuron(weights.sparse.transpose())] : [];
  if (weights.left.cols === 0 && weights.offset === 0) return parts;
  const past = rates && pastOfFactors(weights, rates);
  const filter = new SynapticFilter<Fired>(projection, dt, weights.left.cols + 1, past);
  return [...parts, new FactorSynapses(weights, filter)];
}

/** R r, and then the sum of r. */
export function pastOfFactors({ right }: LowRankMatrix, rates: Float64Array): Float64Array {
  const past = new Float64Array(right.rows + 1);
  past.set(right.apply(rates));
  let sum = 0;
  for (let i = 0; i < rates.length; i++) sum += rates[i];
  past[right.rows] = sum;
  return past;
}

/** The weights from each neuron, in compressed columns. With no `indices`, every column is full. */
interface Columns {
  readonly starts: Int32Array;
  readonly indices?: Int32Array;
  readonly values: Float64Array;
}

const denseCache = new WeakMap<Weights, Columns>();

function denseColumns(weights: Weights): Columns {
  return remember(denseCache, weights, () => {
    const dense = weights instanceof Matrix ? weights : denseCopy(weights, "Synaptic failures");
    const starts = Int32Array.from({ length: dense.rows + 1 }, (_, j) => j * dense.rows);
    return { starts, values: dense.transpose().data };
  });
}

function addColumn(
  { starts, indices, values }: Columns,
  source: number,
  scale: number,
  sums: Float64Array,
): void {
  const start = starts[source];
  const end = starts[source + 1];
  if (indices) for (let at = start; at < end; at++) sums[indices[at]] += scale * values[at];
  else for (let i = 0; i < sums.length; i++) sums[i] += scale * values[start + i];
}

function applyColumns(columns: Columns, rates: Float64Array, scale: number): Float64Array {
  const sums = new Float64Array(rates.length);
  for (let j = 0; j < rates.length; j++)
    if (rates[j] !== 0) addColumn(columns, j, scale * rates[j], sums);
  return sums;
}

/** Dense or sparse weights: a spike adds its column to a charge in each neuron. */
class NeuronSynapses implements Synapses {
  readonly delay: number;
  readonly #columns: Columns;
  readonly #filter: SynapticFilter<Fired>;
  readonly #failures: Failures;

  constructor(columns: Columns, filter: SynapticFilter<Fired>, failures: Failures) {
    this.delay = filter.kinetics.delay;
    this.#columns = columns;
    this.#filter = filter;
    this.#failures = failures;
  }

  send(fired: Fired): void {
    this.#filter.send(fired);
  }

  addInput(input: Float64Array): void {
    const filter = this.#filter;
    const fired = filter.receive();
    for (let k = 0; fired && k < fired.neurons.length; k++) {
      addColumn(this.#columns, fired.neurons[k], fired.amounts?.[k] ?? 1, filter.charges);
      if (this.#failures.chance > 0) this.#cancelFailures(fired.neurons[k]);
    }
    filter.release(input);
  }

  clone(): Synapses {
    const { chance, random } = this.#failures;
    const failures = { chance, random: restoreRandom(random.state()) };
    return new NeuronSynapses(this.#columns, this.#filter.clone(), failures);
  }

  /** The gaps between failing synapses are geometric, so only those that fail cost a draw. */
  #cancelFailures(source: number): void {
    const { starts, indices, values } = this.#columns;
    const { chance, random } = this.#failures;
    const logSuccess = Math.log1p(-chance);
    for (let at = starts[source]; ; at++) {
      at += Math.floor(Math.log(1 - random.uniform()) / logSuccess);
      if (!(at < starts[source + 1])) return;
      const target = indices ? indices[at] : at - starts[source];
      this.#filter.charges[target] -= values[at];
    }
  }
}

/** W = L R + offset: the filter holds only R s, and then the sum of s. */
class FactorSynapses implements Synapses {
  readonly delay: number;
  readonly #weights: LowRankMatrix;
  readonly #filter: SynapticFilter<Fired>;

  constructor(weights: LowRankMatrix, filter: SynapticFilter<Fired>) {
    this.delay = filter.kinetics.delay;
    this.#weights = weights;
    this.#filter = filter;
  }

  send(fired: Fired): void {
    this.#filter.send(fired);
  }

  addInput(input: Float64Array): void {
    const { left, offset } = this.#weights;
    const rank = left.cols;
    const fired = this.#filter.receive();
    if (fired) this.#addSpikes(fired);
    const latents = new Float64Array(rank + 1);
    this.#filter.release(latents);
    const product = left.apply(latents.subarray(0, rank));
    const shared = offset * latents[rank];
    for (let i = 0; i < input.length; i++) input[i] += product[i] + shared;
  }

  clone(): Synapses {
    return new FactorSynapses(this.#weights, this.#filter.clone());
  }

  #addSpikes({ neurons, amounts }: Fired): void {
    const { rows: rank, cols: size, data } = this.#weights.right;
    const { charges } = this.#filter;
    for (let k = 0; k < rank; k++) {
      let sum = 0;
      for (let at = 0; at < neurons.length; at++) {
        sum += data[k * size + neurons[at]] * (amounts ? amounts[at] : 1);
      }
      charges[k] += sum;
    }
    charges[rank] += amounts ? amounts.reduce((a, b) => a + b, 0) : neurons.length;
  }
}
