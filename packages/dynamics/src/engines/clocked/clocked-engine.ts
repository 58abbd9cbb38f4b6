import { createRandom, InputError, restoreRandom, type Random } from "@spikehedron/linalg";
import { deathsAt } from "../../network/conditions.js";
import type { SpikeLog } from "../../recording/spike-log.js";
import { checkMargins } from "../check-margins.js";
import type { Engine, Plan, Start } from "../engine.js";
import { firstStepFrom, isOnGrid, stepAt } from "../grid.js";
import type { KernelName } from "../integrator.js";
import { short } from "./choose-step.js";
import { saturationSteps, type Neurons, type NeuronSetup } from "./neurons.js";
import { synapsesOf, type Synapses } from "./synapses.js";

/** The perturbations that are built into the synapses when a run starts. */
const FIXED_AT_START = ["delay", "failure", "weightNoise", "weightBits"] as const;
const MAX_REFRACTORY_STEPS = 2 ** 31 - 1;

/**
 * Moves a network through steps of dt. A spike needs 1 + delay steps to have an effect, so the
 * input of that many steps is known in advance, and the kernel may take them in one run.
 */
export class ClockedEngine implements Engine {
  time = 0;
  dead: Uint8Array = new Uint8Array();
  readonly #dt: number;
  readonly #neurons: Neurons;
  readonly #synapses: readonly Synapses[];
  readonly #random: Random;
  #plan: Plan;
  /** The index of the next step. */
  #step = 0;
  /** The step before which the plan next has to be looked at. */
  #reviewStep = 0;
  #input?: Float64Array;

  private constructor(
    dt: number,
    neurons: Neurons,
    synapses: Synapses[],
    random: Random,
    plan: Plan,
  ) {
    this.#dt = dt;
    this.#neurons = neurons;
    this.#synapses = synapses;
    this.#random = random;
    this.#plan = plan;
  }

  static start({ seed }: Start, plan: Plan, { dt, rates }: NeuronSetup, neurons: Neurons): Engine {
    const chance = plan.conditions.failure;
    const synapses = neurons.remainder.flatMap((projection, k) =>
      synapsesOf(projection, dt, rates, { chance, random: createRandom(seed, "failures", k) }),
    );
    const engine = new ClockedEngine(dt, neurons, synapses, createRandom(seed, "dynamics"), plan);
    engine.#review();
    return engine;
  }

  get kernel(): KernelName {
    return this.#neurons.name;
  }

  setPlan(plan: Plan): void {
    const changed = FIXED_AT_START.find(
      (kind) => plan.conditions[kind] !== this.#plan.conditions[kind],
    );
    if (changed) {
      throw new InputError(
        `A run on a clock cannot change its ${changed}, which is built into the synapses at the start. Start a new simulation with it.`,
        { code: "engine-refused", parameter: changed },
      );
    }
    this.#plan = plan;
    this.#reviewStep = this.#step;
  }

  runUntil(end: number, log: SpikeLog): void {
    const dt = this.#dt;
    const lastStep = firstStepFrom(end, dt);
    const lookahead = Math.min(...this.#synapses.map(({ delay }) => delay + 1));
    try {
      while (this.#step < lastStep) {
        if (this.#step >= this.#reviewStep) this.#review();
        const wanted = Math.min(lastStep, this.#reviewStep) - this.#step;
        // A varying input may throw, and must do so between two whole steps.
        const allowed = this.#plan.inputs.functions.length > 0 ? 1 : lookahead;
        this.#run(Math.min(wanted, allowed, this.#neurons.maxSteps), log);
      }
    } catch (error) {
      this.time = Math.max(this.time, this.#step * dt);
      throw error;
    }
    this.time = end;
  }

  margins(): Float64Array {
    return checkMargins(this.#neurons.margins());
  }

  counts(): Float64Array {
    return this.#neurons.counts();
  }

  filteredRates(): Float64Array | undefined {
    return this.#neurons.filteredRates?.();
  }

  clone(): Engine {
    const synapses = this.#synapses.map((each) => each.clone());
    const random = restoreRandom(this.#random.state());
    const copy = new ClockedEngine(this.#dt, this.#neurons.clone(), synapses, random, this.#plan);
    copy.time = this.time;
    copy.dead = this.dead;
    copy.#step = this.#step;
    copy.#reviewStep = this.#reviewStep;
    return copy;
  }

  /** Works out the input of some steps, takes them, and sends their spikes on. */
  #run(steps: number, log: SpikeLog): void {
    const neurons = this.#neurons;
    const synapses = this.#synapses;
    log.renewBudget();
    log.checkBudget(0);
    if (synapses.length > 0 || this.#plan.inputs.functions.length > 0) {
      for (let k = 0; k < steps; k++) neurons.setInput(k, this.#inputOf(this.#step + k));
    }
    const count = neurons.run(steps, this.#random);
    const notesSpikes = log.keepsTimes && neurons.spikes;
    for (let k = 0; k < steps && (notesSpikes || synapses.length > 0); k++) {
      const fired = neurons.fired(k);
      for (const each of synapses) each.send(fired);
      if (notesSpikes)
        for (const neuron of fired.neurons) log.note(neuron, (this.#step + k) * this.#dt);
    }
    this.#step += steps;
    if (neurons.spikes) log.total += count;
    log.checkBudget(0);
    if (neurons.isSaturated) throw this.#saturationError();
  }

  #inputOf(step: number): Float64Array {
    const input = (this.#input ??= new Float64Array(this.dead.length)).fill(0);
    const rise = -Math.expm1(-this.#dt);
    this.#plan.inputs.forEachVarying(
      (step + 0.5) * this.#dt,
      (i, value) => (input[i] += rise * value),
    );
    for (const each of this.#synapses) each.addInput(input);
    return input;
  }

  /** Brings the neurons in line with the plan. A step with the edge of a pulse in it is its own run. */
  #review(): void {
    const [dt, step] = [this.#dt, this.#step];
    const { inputs, conditions } = this.#plan;
    // Just inside the step, so that what is due at its start has happened in spite of rounding.
    const now = (step + 1e-5) * dt;
    const change = inputs.changeAfter(now);
    const holdsEdge = stepAt(change, dt) === step && !isOnGrid(change, dt);
    const { dead, nextDeath } = deathsAt(conditions, now);
    this.dead = dead;
    this.#neurons.configure({
      drive: holdsEdge ? inputs.driveBetween(step * dt, (step + 1) * dt) : inputs.driveAt(now),
      dead,
      refractorySteps: Math.min(
        Math.max(0, firstStepFrom(conditions.refractory, dt) - 1),
        MAX_REFRACTORY_STEPS,
      ),
      noise: conditions.noise * Math.sqrt(-Math.expm1(-2 * dt)),
    });
    this.#reviewStep = Math.max(
      step + 1,
      Math.min(stepAt(change, dt), firstStepFrom(nextDeath, dt)),
    );
  }

  #saturationError(): InputError {
    const dt = short(this.#dt);
    if (!this.#neurons.spikes) {
      return new InputError(
        "The rates grew without end. Check that inhibition outweighs excitation, or use a smaller dt.",
        { code: "spike-budget" },
      );
    }
    return new InputError(
      `A neuron fired in ${saturationSteps(dt)} steps in a row, so a step of ${dt} is too coarse for its rate. ` +
        "Use a smaller dt. If that does not help, the network is firing without end: check that each reset is negative and that inhibition outweighs excitation.",
      { code: "step-too-coarse", parameter: "dt" },
    );
  }
}
