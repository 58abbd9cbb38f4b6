import { addScaled, InputError } from "@spikehedron/linalg";
import { checkNumber, checkVector } from "@spikehedron/linalg/checks";
import { chooseEngine, type EngineChoice } from "./engines/choose-engine.js";
import type { Engine, Plan, Start } from "./engines/engine.js";
import { InputSchedule } from "./inputs/input-schedule.js";
import { step, type Input, type Stimulus } from "./inputs/stimulus.js";
import { resolveConditions } from "./network/conditions.js";
import { withCurrentWeights } from "./network/current-weights.js";
import type { Network } from "./network/network.js";
import type { Perturbation } from "./network/perturbation.js";
import { Recorder } from "./recording/recorder.js";
import { SpikeLog } from "./recording/spike-log.js";
import type { Run, Simulation, SimulationOptions, Snapshot } from "./simulation.js";

/** The longest stretch, in τ, between two calls to the caller's callbacks. */
const SLICE = 0.25;
/** A sample this close after the end is taken at the end: ten times 0.1 falls short of 1. */
const TIME_TOLERANCE = 1e-9;
const MAX_DURATION = 1e9;

/** What a simulation runs, and with which method. */
interface Course {
  readonly start: Start;
  readonly plan: Plan;
  readonly choice: EngineChoice;
  /** What the result names: the last choice that ran and was not exact, or else the first. */
  readonly reported: EngineChoice;
}

const snapshots = new WeakMap<
  Snapshot,
  { network: Network; course: Course; engine: Engine; log: SpikeLog; recorder: Recorder }
>();

/**
 * Starts a simulation at time 0, to advance, look at and change step by step.
 * @example
 * ```ts
 * import { createNetwork, startSimulation } from "@spikehedron/dynamics";
 *
 * const network = createNetwork({ weights: [[-1]], thresholds: 1, input: 2 });
 * const simulation = startSimulation(network, { initialVoltages: 0 });
 * simulation.advance(1);
 * simulation.advance(2);
 * console.log(simulation.time, simulation.counts()[0]); // → 3 4
 * ```
 */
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
  #course: Course;
  #engine: Engine;

  constructor(network: Network, options: SimulationOptions) {
    const { initialVoltages = 0, stimuli = [], perturbations = [], seed = 0 } = options;
    const { initialRates, integrator, maxSpikes, record } = options;
    if (maxSpikes !== undefined && maxSpikes !== Infinity) {
      checkNumber("maxSpikes", maxSpikes, { min: 0, integer: true });
    }
    this.#network = network;
    this.#options = options;
    this.#recorder = new Recorder(network.size, { ...record });
    this.#log = new SpikeLog(network.size, this.#recorder.needsSpikes, maxSpikes);
    const voltages = checkVector("initialVoltages", initialVoltages, network.size);
    const rates = initialRates === undefined ? undefined : checkRates(initialRates, network.size);
    const start = { network: withCurrentWeights(network), voltages, rates, seed, integrator };
    const plan = {
      inputs: new InputSchedule(network).with(stimuli, 0),
      conditions: resolveConditions(start.network, perturbations, seed),
    };
    const choice = chooseEngine(start.network, plan, integrator);
    this.#course = { start, plan, choice, reported: choice };
    this.#engine = choice.method.start(start, plan, choice.integrator);
  }

  get time(): number {
    return this.#engine.time;
  }

  advance(duration: number): void {
    const end = this.time + checkNumber("duration", duration, { min: 0, max: MAX_DURATION });
    const { signal, onProgress } = this.#options;
    const recorder = this.#recorder;
    recorder.checkRoom(end);
    const { choice } = this.#course;
    if (duration > 0 && choice.integrator.method !== "exact") {
      this.#course = { ...this.#course, reported: choice };
    }
    // Only a caller who listens needs the run to be cut into slices.
    const slice = signal || onProgress || recorder.needsSpikes ? SLICE : Infinity;
    do {
      signal?.throwIfAborted();
      const stop = Math.max(this.time, Math.min(end, this.time + slice, recorder.nextSampleTime));
      try {
        this.#engine.runUntil(stop, this.#log);
      } finally {
        if (recorder.needsSpikes) recorder.addSpikes(this.#log.take(), this.time);
      }
      if (recorder.nextSampleTime <= stop + TIME_TOLERANCE) {
        recorder.addSample(() => this.voltages(), this.#engine.filteredRates?.());
      }
      onProgress?.(stop);
    } while (this.time < end);
  }

  voltages(): Float64Array {
    const voltages = this.#engine.margins();
    addScaled(voltages, 1, this.#network.thresholds);
    return voltages;
  }

  counts(): Float64Array {
    return this.#engine.counts?.() ?? this.#log.counts.slice();
  }

  setInput(input: Input | null): void {
    const stimuli = input === null ? [] : [step({ at: this.time, input })];
    this.#replan({ inputs: new InputSchedule(this.#network).with(stimuli, this.time) });
  }

  stimulate(stimulus: Stimulus): void {
    this.#replan({ inputs: this.#course.plan.inputs.with([stimulus], this.time) });
  }

  setPerturbations(perturbations: readonly Perturbation[]): void {
    const { network, seed } = this.#course.start;
    this.#replan({ conditions: resolveConditions(network, perturbations, seed) });
  }

  snapshot(): Snapshot {
    const { size } = this.#network;
    const snapshot = Object.freeze({ time: this.time });
    snapshots.set(snapshot, {
      network: this.#network,
      course: this.#course,
      engine: this.#engine.clone(),
      log: new SpikeLog(size, false).copyFrom(this.#log),
      recorder: new Recorder(size, this.#recorder.recording).copyFrom(this.#recorder, this.time),
    });
    return snapshot;
  }

  restore(snapshot: Snapshot): void {
    const saved = snapshots.get(snapshot);
    if (saved?.network !== this.#network) {
      throw new InputError("snapshot must come from a simulation of this same network.");
    }
    this.#course = saved.course;
    this.#engine = saved.engine.clone();
    this.#log.copyFrom(saved.log);
    this.#recorder.copyFrom(saved.recorder, this.time);
  }

  result(): Run {
    const { start, reported } = this.#course;
    const dead: number[] = [];
    const isDead = this.#engine.dead;
    for (let i = isDead.indexOf(1); i >= 0; i = isDead.indexOf(1, i + 1)) dead.push(i);
    return {
      duration: this.time,
      method: reported.integrator.method,
      ...(reported.reason && { methodReason: reported.reason }),
      kernel: this.#engine.kernel,
      spikeCount: this.#log.total,
      counts: this.counts(),
      dead: new Int32Array(dead),
      initialVoltages: start.voltages.slice(),
      finalVoltages: this.voltages(),
      ...this.#recorder.result(),
    };
  }

  /** Nothing changes if the engine refuses the new plan. */
  #replan(changes: Partial<Plan>): void {
    const { start } = this.#course;
    const plan = { ...this.#course.plan, ...changes };
    const choice = chooseEngine(start.network, plan, start.integrator);
    this.#engine.setPlan(plan, choice.integrator);
    this.#course = { ...this.#course, plan, choice };
  }
}

function checkRates(given: Input, size: number): Float64Array {
  const rates = checkVector("initialRates", given, size);
  for (let i = 0; i < size; i++)
    if (rates[i] < 0) checkNumber(`initialRates[${i}]`, rates[i], { min: 0 });
  return rates;
}
