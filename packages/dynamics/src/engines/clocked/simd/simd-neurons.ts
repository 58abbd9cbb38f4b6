import type { Random } from "@spikehedron/linalg";
import { defaultThreads } from "../../wasm/thread-team.js";
import type { WorkspaceUser } from "../../wasm/workspace.js";
import {
  saturationSteps,
  type Fired,
  type Neurons,
  type NeuronSetup,
  type Surroundings,
} from "../neurons.js";
import { FactorFilters } from "./factor-filters.js";
import { SimdNetwork, type Loaded, type Route } from "./simd-network.js";
import { fromPlaces, toPlaces } from "./tiling.js";
import { ROUTE_BYTES, RUN_ADDRESS } from "./wasm.js";

/** In a shorter step, float32 would round away much of what the step does. */
const SHORTEST_STEP = 1e-4;
/** Resets outside this range leave float32 too little room for the other numbers. */
const RESET_RANGE = { min: 1e-6, max: 1e12 };
/** The fields of `Run` in assembly/clocked/layout.ts. */
const RUN = {
  steps: RUN_ADDRESS / 4,
  historyBefore: RUN_ADDRESS / 4 + 1,
  historyAfter: RUN_ADDRESS / 4 + 2,
  isRefractory: RUN_ADDRESS / 4 + 3,
  hasVarying: RUN_ADDRESS / 4 + 4,
  refractorySteps: RUN_ADDRESS / 4 + 5,
  streak: RUN_ADDRESS / 4 + 6,
  isSaturated: RUN_ADDRESS / 4 + 7,
  rise: RUN_ADDRESS / 4 + 8,
  noise: RUN_ADDRESS / 4 + 9,
};

/** Several steps at a time, in float32, on WebAssembly SIMD. The loop is in assembly/clocked. */
export class SimdNeurons implements Neurons, WorkspaceUser {
  readonly name = "simd";
  readonly spikes = true;
  readonly remainder = [];
  isSaturated = false;
  readonly #network: SimdNetwork;
  /** The gathered route, if there is one, and then the scattered ones. */
  readonly #routes: readonly (Route | undefined)[];
  readonly #dt: number;
  readonly #threads: number;
  readonly #filters: FactorFilters;
  #surroundings!: Surroundings;
  /** Whether any neuron has had a refractory period. */
  #isRefractory = false;
  #hasVarying = false;
  #step = 0;
  #lastSteps = 0;
  /** The index of the latest history. */
  #history = 0;
  #loaded?: Loaded;
  /** The state, while another simulation has the workspace. */
  #saved?: Uint32Array;

  private constructor(network: SimdNetwork, dt: number, threads: number, filters: FactorFilters) {
    this.#network = network;
    this.#routes = [network.gathered, ...network.scattered];
    this.#dt = dt;
    this.#threads = threads;
    this.#filters = filters;
  }

  /** The neurons, or nothing if they need float64 or WebAssembly cannot run them. */
  static create(setup: NeuronSetup, threads?: number): SimdNeurons | undefined {
    const network = fitsFloat32(setup) ? SimdNetwork.of(setup) : undefined;
    if (!network) return undefined;
    const { factored, maxThreads } = network;
    const team = maxThreads > 1 ? Math.min(maxThreads, threads ?? defaultThreads()) : 1;
    const filters = FactorFilters.start(factored, setup.dt, setup.rates);
    const neurons = new SimdNeurons(network, setup.dt, team, filters);
    neurons.#initialize(setup);
    return neurons;
  }

  /** A run ends where the first spikes arrive, which take over from the rates before time 0. */
  get maxSteps(): number {
    let steps = this.#network.histories.stepsFrom(this.#step);
    for (const route of this.#routes) {
      if (route && this.#step <= route.delay) steps = Math.min(steps, route.delay + 1 - this.#step);
    }
    return steps;
  }

  configure(surroundings: Surroundings): void {
    const { drive, dead, refractorySteps } = (this.#surroundings = surroundings);
    const { at, tiling } = this.#network;
    const { floats } = this.#load();
    toPlaces(tiling, drive, floats.subarray(at.drives / 4), -Math.expm1(-this.#dt));
    this.#isRefractory ||= refractorySteps > 0;
    const thresholds = floats.subarray(at.thresholds / 4).fill(0, 0, tiling.size);
    for (let i = dead.indexOf(1); i >= 0; i = dead.indexOf(1, i + 1))
      thresholds[tiling.places[i]] = NaN;
  }

  /** Only a varying input is left to hand in, and it comes one step at a time. */
  setInput(_: number, input: Float64Array): void {
    const { at, tiling } = this.#network;
    toPlaces(tiling, input, this.#load().floats.subarray(at.varying / 4));
    this.#hasVarying = true;
  }

  run(steps: number, random: Random): number {
    const { at, tiling, width, scattered, histories } = this.#network;
    const loaded = this.#load();
    const { wasm, team, words, floats, doubles } = loaded;
    for (let k = 0; k < steps; k++) {
      floats[at.uniform / 4 + k] = this.#filters.release(floats, at.latents / 4 + k * width);
      if (this.#surroundings.noise > 0) words[at.seeds / 4 + k] = random.integer(2 ** 32);
    }
    const nextHistory = histories.next(this.#history, this.#step + steps);
    this.#describeRun(loaded, steps, nextHistory);
    team.run("scatter", scattered.length * steps, this.#threads);
    team.run("advanceSlab", tiling.slabs, this.#threads);
    wasm.addUpSlabs(tiling.slabs);
    let spikes = 0;
    for (let k = 0, sums = at.sums / 8; k < steps; k++, sums += width + 4) {
      this.#filters.send(doubles, sums, doubles[sums + width]);
      spikes += doubles[sums + width];
    }
    this.#step += steps;
    this.#lastSteps = steps;
    this.#history = nextHistory;
    this.#hasVarying = false;
    this.isSaturated = words[RUN.isSaturated] !== 0;
    return spikes;
  }

  fired(k: number): Fired {
    const { places } = this.#network.tiling;
    const history = this.#load().words.subarray(
      this.#network.addressOf("histories", this.#history) / 4,
    );
    const bit = this.#lastSteps - 1 - k;
    const neurons = new Int32Array(places.length + 1);
    let count = 0;
    for (let i = 0; i < places.length; i++) {
      neurons[count] = i;
      count += (history[places[i]] >>> bit) & 1;
    }
    return { neurons: neurons.subarray(0, count) };
  }

  margins(): Float64Array {
    const { at, tiling } = this.#network;
    return fromPlaces(tiling, this.#load().floats.subarray(at.margins / 4));
  }

  counts(): Float64Array {
    const { at, tiling } = this.#network;
    return fromPlaces(tiling, this.#load().words.subarray(at.counts / 4));
  }

  clone(): Neurons {
    const copy = new SimdNeurons(this.#network, this.#dt, this.#threads, this.#filters.clone());
    copy.#surroundings = this.#surroundings;
    copy.#isRefractory = this.#isRefractory;
    copy.#step = this.#step;
    copy.#history = this.#history;
    copy.#saved = this.#loaded ? this.#stateIn(this.#loaded).slice() : this.#saved;
    return copy;
  }

  release(): void {
    if (this.#loaded) this.#saved = this.#stateIn(this.#loaded).slice();
    this.#loaded = undefined;
  }

  #stateIn({ words }: Loaded): Uint32Array {
    const { at } = this.#network;
    return words.subarray(at.margins / 4, at.own / 4);
  }

  #load(): Loaded {
    if (this.#loaded) return this.#loaded;
    const loaded = this.#network.reserve(this);
    if (this.#saved) this.#stateIn(loaded).set(this.#saved);
    else this.#stateIn(loaded).fill(0);
    this.#saved = undefined;
    return (this.#loaded = loaded);
  }

  #initialize({ margins, rates, dt }: NeuronSetup): void {
    const network = this.#network;
    const { at, tiling } = network;
    const { floats } = this.#load();
    // An empty place has no voltage, so it never fires.
    toPlaces(tiling, margins, floats.subarray(at.margins / 4).fill(NaN, 0, tiling.size));
    this.#routes.forEach((route, k) => {
      if (!route || !rates) return;
      const past = route.weights.apply(rates);
      // The kernel adds the past in step 0 too, which the first charge allows for.
      const charges = floats.subarray(network.addressOf("charges", k) / 4);
      toPlaces(tiling, past, charges, route.effect * (route.synapse - dt));
      toPlaces(tiling, past, floats.subarray(network.addressOf("past", k) / 4), route.effect * dt);
    });
  }

  #describeRun({ words, floats }: Loaded, steps: number, nextHistory: number): void {
    const network = this.#network;
    const { at, histories } = network;
    const { noise, refractorySteps } = this.#surroundings;
    words[RUN.steps] = steps;
    words[RUN.historyBefore] = network.addressOf("histories", this.#history);
    words[RUN.historyAfter] = network.addressOf("histories", nextHistory);
    words[RUN.isRefractory] = Number(this.#isRefractory);
    words[RUN.hasVarying] = Number(this.#hasVarying);
    words[RUN.refractorySteps] = refractorySteps;
    // Only at fixed steps, so that the result does not depend on where a run was stopped.
    words[RUN.streak] = histories.endsPeriod(this.#step + steps)
      ? 2 ** saturationSteps(this.#dt) - 1
      : 0;
    words[RUN.isSaturated] = 0;
    floats[RUN.rise] = -Math.expm1(-this.#dt);
    floats[RUN.noise] = noise;
    this.#routes.forEach((route, k) => {
      const fields = (at.routes + k * ROUTE_BYTES) / 4;
      const found =
        route && this.#step > route.delay && histories.find(this.#history, this.#step, route.delay);
      words[fields] = found ? network.addressOf("histories", found.index) : 0;
      words[fields + 1] = found ? found.bit : 31;
    });
  }
}

function fitsFloat32({ dt, resets }: NeuronSetup): boolean {
  let largest = 0;
  for (let i = 0; i < resets.length; i++) largest = Math.max(largest, Math.abs(resets[i]));
  return dt >= SHORTEST_STEP && largest >= RESET_RANGE.min && largest <= RESET_RANGE.max;
}
