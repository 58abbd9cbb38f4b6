import { InputError } from "@spikehedron/linalg";
import { checkNumber, checkVector } from "@spikehedron/linalg/checks";
import { resolveConditions } from "./conditions.js";
import { Engine } from "./engine.js";
import { InputSchedule } from "./input-schedule.js";
import type { Network } from "./network.js";
import type { Perturbation } from "./perturbation.js";
import { Recorder } from "./recorder.js";
import type { Run, Simulation, SimulationOptions, Snapshot } from "./simulation.js";
import { SpikeLog } from "./spike-log.js";
import { step, type Input, type Stimulus } from "./stimulus.js";

/** The longest stretch, in τ, between two calls to the caller's callbacks. */
const SLICE = 0.25;
/** A sample this close after the end is taken at the end: ten times 0.1 falls short of 1. */
const TIME_TOLERANCE = 1e-9;
const MAX_DURATION = 1e9;

const snapshots = new WeakMap<Snapshot, { engine: Engine; log: SpikeLog; recorder: Recorder }>();

/** Starts a simulation at time 0, to advance, look at and change step by step. */
export function startSimulation(network: Network, options: SimulationOptions = {}): Simulation {
  if (!(network?.thresholds instanceof Float64Array) || network.size !== network.weights?.rows) {
    throw new InputError("network must be made by createNetwork.");
  }
  return new LiveSimulation(network, options);
}

class LiveSimulation implements Simulation {
  readonly #network: Network;
  readonly #options: SimulationOptions;
  readonly #recorder: Recorder;
  readonly #log: SpikeLog;
  #engine: Engine;

  constructor(network: Network, options: SimulationOptions) {
    const { initialVoltages = 0, stimuli = [], perturbations = [], seed = 0 } = options;
    const { integrator, maxSpikes, record } = options;
    if (maxSpikes !== undefined && maxSpikes !== Infinity) {
      checkNumber("maxSpikes", maxSpikes, { min: 0, integer: true });
    }
    this.#network = network;
    this.#options = options;
    this.#recorder = new Recorder(network.size, { ...record });
    this.#log = new SpikeLog(network.size, this.#recorder.needsSpikes, maxSpikes);
    const voltages = checkVector("initialVoltages", initialVoltages, network.size);
    this.#engine = Engine.begin(
      { network, voltages, seed, integrator },
      {
        inputs: new InputSchedule(network).with(stimuli, 0),
        conditions: resolveConditions(network, perturbations, seed),
      },
    );
  }

  get time(): number {
    return this.#engine.time;
  }

  advance(duration: number): void {
    const end = this.time + checkNumber("duration", duration, { min: 0, max: MAX_DURATION });
    const { signal, onProgress } = this.#options;
    const recorder = this.#recorder;
    recorder.checkRoom(end);
    do {
      signal?.throwIfAborted();
      const stop = Math.max(this.time, Math.min(end, this.time + SLICE, recorder.nextSampleTime));
      this.#engine.runUntil(stop, this.#log);
      if (recorder.needsSpikes) recorder.addSpikes(this.#log.take(), stop);
      if (recorder.nextSampleTime <= stop + TIME_TOLERANCE)
        recorder.addSample(() => this.voltages());
      onProgress?.(stop);
    } while (this.time < end);
  }

  voltages(): Float64Array {
    return this.#engine.voltages();
  }

  counts(): Float64Array {
    return this.#log.counts.slice();
  }

  setInput(input: Input | null): void {
    const stimuli = input === null ? [] : [step({ at: this.time, input })];
    const inputs = new InputSchedule(this.#network).with(stimuli, this.time);
    this.#engine.setPlan({ ...this.#engine.plan, inputs });
  }

  stimulate(stimulus: Stimulus): void {
    const { plan } = this.#engine;
    this.#engine.setPlan({ ...plan, inputs: plan.inputs.with([stimulus], this.time) });
  }

  setPerturbations(perturbations: readonly Perturbation[]): void {
    const { plan, start } = this.#engine;
    const conditions = resolveConditions(this.#network, perturbations, start.seed);
    this.#engine.setPlan({ ...plan, conditions });
  }

  snapshot(): Snapshot {
    const { size } = this.#network;
    const snapshot = Object.freeze({ time: this.time });
    snapshots.set(snapshot, {
      engine: this.#engine.clone(),
      log: new SpikeLog(size, false).copyFrom(this.#log),
      recorder: new Recorder(size, this.#recorder.recording).copyFrom(this.#recorder, this.time),
    });
    return snapshot;
  }

  restore(snapshot: Snapshot): void {
    const saved = snapshots.get(snapshot);
    if (saved?.engine.start.network !== this.#network) {
      throw new InputError("snapshot must come from a simulation of this same network.");
    }
    this.#engine = saved.engine.clone();
    this.#log.copyFrom(saved.log);
    this.#recorder.copyFrom(saved.recorder, this.time);
  }

  result(): Run {
    const { start, circuit, eulerChoice } = this.#engine;
    const dead: number[] = [];
    circuit.regime.dead.forEach((isDead, neuron) => isDead && dead.push(neuron));
    return {
      duration: this.time,
      method: eulerChoice ? "euler" : "exact",
      ...(eulerChoice?.reason && { methodReason: eulerChoice.reason }),
      kernel: circuit.kernel.name,
      spikeCount: this.#log.total,
      counts: this.counts(),
      dead: new Int32Array(dead),
      initialVoltages: start.voltages.slice(),
      finalVoltages: this.voltages(),
      ...this.#recorder.result(),
    };
  }
}
