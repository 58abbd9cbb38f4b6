import { addScaled, createRandom } from "@spikehedron/linalg";
import { chooseIntegrator, type IntegratorChoice } from "./choose-integrator.js";
import { Circuit, type Regime } from "./circuit.js";
import type { Conditions } from "./conditions.js";
import { EulerStepper } from "./euler-stepper.js";
import { ExactStepper } from "./exact-stepper.js";
import type { InputSchedule } from "./input-schedule.js";
import type { Integrator } from "./integrator.js";
import type { Network } from "./network.js";
import type { SpikeLog } from "./spike-log.js";
import type { Stepper } from "./stepper.js";

/** The gain eᵗ starts again after this many τ, long before it leaves the range of float32. */
const REBASE_INTERVAL = 16;

/** What a live simulation may change while it runs. */
export interface Plan {
  readonly inputs: InputSchedule;
  readonly conditions: Conditions;
}

/** Where a simulation starts. */
export interface Start {
  readonly network: Network;
  readonly voltages: Float64Array;
  readonly seed: number;
  readonly integrator?: Integrator;
}

/**
 * Moves a circuit through time, from one event to the next: a change of input, a death, the
 * arrival of a delayed spike, the end of a refractory period. Events come before the spikes of
 * the same instant, and a run up to t leaves both to the next run.
 */
export class Engine {
  time = 0;
  plan!: Plan;
  /** The last choice that was Euler's method, if the run has had one. */
  eulerChoice?: IntegratorChoice;
  circuit: Circuit;
  #choice!: IntegratorChoice;
  #stepper!: Stepper;
  /** When the plan next has to be looked at. */
  #reviewTime = 0;
  #nextWholeTime = 1;
  readonly start: Start;

  /** Use {@link begin} or {@link clone}. */
  private constructor(start: Start, circuit: Circuit) {
    this.start = start;
    this.circuit = circuit;
  }

  static begin(start: Start, plan: Plan): Engine {
    const { network, voltages, seed } = start;
    const engine = new Engine(start, new Circuit(network.size, createRandom(seed, "dynamics")));
    engine.setPlan(plan);
    const margins = voltages.slice();
    addScaled(margins, -1, network.thresholds);
    engine.#review(0, margins);
    return engine;
  }

  /** Takes effect from now on. Nothing changes if the integrator refuses the plan. */
  setPlan(plan: Plan): void {
    this.#choice = chooseIntegrator(this.start.integrator, stirredBy(plan));
    this.plan = plan;
    this.#reviewTime = this.time;
  }

  runUntil(end: number, log: SpikeLog): void {
    const { circuit } = this;
    for (;;) {
      const time = Math.min(circuit.nextEventTime, this.#reviewTime, this.#nextWholeTime);
      if (!this.#stepper.fireBefore(Math.min(time, end), circuit, log, this.plan.inputs)) continue;
      if (time >= end) break;
      if (time === this.#nextWholeTime) {
        this.#nextWholeTime++;
        log.renewBudget();
      }
      if (time === this.#reviewTime) this.#review(time);
      const gain = circuit.gainAt(time);
      circuit.handleEvents(time, gain);
      this.#stepper.resume(time, gain);
    }
    this.time = end;
  }

  voltages(): Float64Array {
    const voltages = this.circuit.marginsAt(this.time);
    addScaled(voltages, 1, this.start.network.thresholds);
    return voltages;
  }

  clone(): Engine {
    const copy = new Engine(this.start, this.circuit.clone());
    copy.time = this.time;
    copy.plan = this.plan;
    copy.eulerChoice = this.eulerChoice;
    copy.#choice = this.#choice;
    copy.#stepper = this.#stepper.clone();
    copy.#reviewTime = this.#reviewTime;
    copy.#nextWholeTime = this.#nextWholeTime;
    return copy;
  }

  /** Brings the circuit in line with the plan. A rebase rounds, so it is skipped if it can be. */
  #review(time: number, initialMargins?: Float64Array): void {
    const { circuit } = this;
    const { inputs, conditions } = this.plan;
    const { integrator } = this.#choice;
    const dead = new Uint8Array(circuit.size);
    let nextDeath = Infinity;
    for (const { at, neurons } of conditions.lesions) {
      if (at <= time) for (const neuron of neurons) dead[neuron] = 1;
      else nextDeath = Math.min(nextDeath, at);
    }
    const isStirred = stirredBy(this.plan) !== undefined;
    const regime = { integrator, conditions, drive: inputs.driveAt(time), dead, isStirred };

    if (integrator.method === "euler") this.eulerChoice = this.#choice;
    if (initialMargins || integrator.method !== circuit.regime.integrator.method) {
      this.#stepper =
        integrator.method === "exact"
          ? new ExactStepper()
          : new EulerStepper(integrator.dt, integrator.ties, time);
    }
    if (
      initialMargins ||
      time >= circuit.origin + REBASE_INTERVAL ||
      differ(regime, circuit.regime)
    ) {
      circuit.rebase(time, initialMargins ?? circuit.marginsAt(time), regime);
    } else {
      circuit.regime = regime;
    }
    this.#reviewTime = Math.min(
      inputs.changeAfter(time),
      nextDeath,
      circuit.origin + REBASE_INTERVAL,
    );
  }
}

/** What in the plan acts in every instant, and so rules out the exact integrator. */
function stirredBy({ inputs, conditions }: Plan): string | undefined {
  if (conditions.noise > 0) return "voltage noise";
  return inputs.functions.length > 0 ? "an input that varies continuously" : undefined;
}

/** Whether the two regimes need different kernels. */
function differ(a: Regime, b: Regime): boolean {
  return (
    a.conditions.weights !== b.conditions.weights ||
    a.isStirred !== b.isStirred ||
    a.drive.some((value, i) => value !== b.drive[i] || a.dead[i] !== b.dead[i])
  );
}
