import { addScaled, createRandom } from "@spikehedron/linalg";
import { deathsAt } from "../../network/conditions.js";
import type { Network } from "../../network/network.js";
import type { SpikeLog } from "../../recording/spike-log.js";
import type { Engine, Plan, Start } from "../engine.js";
import { EulerStepper } from "../euler/euler-stepper.js";
import { ExactStepper } from "../exact/exact-stepper.js";
import type { Integrator, KernelName } from "../integrator.js";
import { NetworkState, type Settings } from "./network-state.js";
import type { Stepper } from "./stepper.js";

/** The gain eᵗ starts again after this many τ, long before it leaves the range of float32. */
const REBASE_INTERVAL = 16;

/**
 * Moves a network with instant synapses from one event to the next: a change of input, a death, the
 * arrival of a delayed spike, the end of a refractory period. Events come before the spikes of
 * the same instant, and a run up to t leaves both to the next run. In between, a stepper fires the
 * spikes. The exact and Euler steppers share one state, so they can take over from each other.
 */
export class InstantEngine implements Engine {
  time = 0;
  readonly #state: NetworkState;
  #plan!: Plan;
  #integrator!: Integrator;
  #stepper!: Stepper;
  /** When the plan next has to be looked at. */
  #reviewTime = 0;
  #nextWholeTime = 1;

  private constructor(state: NetworkState) {
    this.#state = state;
  }

  static start({ network, voltages, seed }: Start, plan: Plan, integrator: Integrator): Engine {
    const engine = new InstantEngine(
      new NetworkState(network.size, createRandom(seed, "dynamics")),
    );
    engine.setPlan(plan, integrator);
    const margins = voltages.slice();
    addScaled(margins, -1, network.thresholds);
    engine.#review(0, margins);
    return engine;
  }

  get kernel(): KernelName {
    return this.#state.kernel.name;
  }

  get dead(): Uint8Array {
    return this.#state.settings.dead;
  }

  setPlan(plan: Plan, integrator: Integrator): void {
    this.#plan = plan;
    this.#integrator = integrator;
    this.#reviewTime = this.time;
  }

  runUntil(end: number, log: SpikeLog): void {
    try {
      this.#runEvents(end, log);
    } catch (error) {
      this.time = Math.max(this.time, this.#stepper.timeReached(this.#state));
      throw error;
    }
    this.time = end;
  }

  margins(): Float64Array {
    return this.#state.marginsAt(this.time);
  }

  clone(): Engine {
    const copy = new InstantEngine(this.#state.clone());
    copy.time = this.time;
    copy.#plan = this.#plan;
    copy.#integrator = this.#integrator;
    copy.#stepper = this.#stepper.clone();
    copy.#reviewTime = this.#reviewTime;
    copy.#nextWholeTime = this.#nextWholeTime;
    return copy;
  }

  #runEvents(end: number, log: SpikeLog): void {
    const state = this.#state;
    for (;;) {
      const time = Math.min(state.nextEventTime, this.#reviewTime, this.#nextWholeTime);
      if (!this.#stepper.fireBefore(Math.min(time, end), state, log, this.#plan.inputs)) continue;
      if (time >= end) return;
      if (time === this.#nextWholeTime) {
        this.#nextWholeTime++;
        log.renewBudget();
      }
      if (time === this.#reviewTime) this.#review(time);
      const gain = state.gainAt(time);
      state.handleEvents(time, gain);
      this.#stepper.resume(time, gain);
    }
  }

  /** Brings the state in line with the plan. A rebase rounds, so it is skipped if it can be. */
  #review(time: number, initialMargins?: Float64Array): void {
    const state = this.#state;
    const integrator = this.#integrator;
    const { inputs, conditions } = this.#plan;
    const { dead, nextDeath } = deathsAt(conditions, time);
    const hasStepInput = stepInputOf(this.#plan) !== undefined;
    const settings = { integrator, conditions, drive: inputs.driveAt(time), dead, hasStepInput };

    if (initialMargins || integrator.method !== state.settings.integrator.method) {
      this.#stepper =
        integrator.method === "euler"
          ? new EulerStepper(integrator.dt, integrator.ties, time)
          : new ExactStepper();
    }
    if (
      initialMargins ||
      time >= state.origin + REBASE_INTERVAL ||
      differ(settings, state.settings)
    ) {
      state.rebase(time, initialMargins ?? state.marginsAt(time), settings);
    } else {
      state.settings = settings;
    }
    this.#reviewTime = Math.min(
      inputs.changeAfter(time),
      nextDeath,
      state.origin + REBASE_INTERVAL,
    );
  }
}

/** What in the plan gives each neuron something of its own in every step. */
export function stepInputOf({ inputs, conditions }: Plan): string | undefined {
  if (conditions.noise > 0) return "voltage noise";
  return inputs.functions.length > 0 ? "an input that varies continuously" : undefined;
}

/** What in the network does not act at once. */
export function slowPartOf({ projections }: Network): string | undefined {
  return projections?.length ? "a network whose synapses take time" : undefined;
}

/** Whether the two regimes need different kernels. */
function differ(a: Settings, b: Settings): boolean {
  return (
    a.conditions.weights !== b.conditions.weights ||
    a.hasStepInput !== b.hasStepInput ||
    a.drive.some((value, i) => value !== b.drive[i] || a.dead[i] !== b.dead[i])
  );
}
