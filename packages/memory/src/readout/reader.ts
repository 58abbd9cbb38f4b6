import type { Simulation } from "@spikehedron/dynamics";
import { norm } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { overlap, wrongBits } from "@spikehedron/metrics";
import type { WiredNetwork } from "../wiring/wired-network.js";

/** The spikes of each neuron up to a time. */
export interface Tally {
  /** In τ. */
  readonly time: number;
  /** One count for each neuron. */
  readonly counts: Float64Array;
}

/** The state of a network, from its spikes alone. */
export interface Reading {
  readonly latent: Float64Array;
  readonly state: number[];
  readonly settled: boolean;
}

type Moment = Pick<Tally, "time">;

const TALLY_INTERVAL = 0.5;

/** Advances a simulation, keeping the spike counts that a read-out needs. */
export class Reader {
  /** The last few, oldest first. */
  tallies: readonly Tally[];
  readonly #wired: WiredNetwork;
  readonly #simulation: Simulation;
  /** The reading that `settle` made last, which `read` can hand on once. */
  #last?: { readonly time: number; readonly tallies: readonly Tally[]; readonly reading: Reading };

  constructor(wired: WiredNetwork, simulation: Simulation) {
    this.#wired = wired;
    this.#simulation = simulation;
    this.tallies = [this.#tally()];
  }

  /** @param isLast - Whether the run ends there, so that no tally is kept for a later reading. */
  advance(duration: number, isLast = false): void {
    const simulation = this.#simulation;
    const { window } = this.#wired.plan.timing;
    const end = simulation.time + checkNumber("duration", duration, { min: 0, max: 1e9 });
    // Only the last two windows are ever read, so a long run takes one leap towards them.
    const leap = Math.floor((end - 2 * window) / TALLY_INTERVAL) * TALLY_INTERVAL;
    const next = (Math.floor(simulation.time / TALLY_INTERVAL + 1e-9) + 1) * TALLY_INTERVAL;
    const stops: Moment[] = [];
    for (let time = Math.max(leap, next); time <= end + 1e-9; time += TALLY_INTERVAL) {
      stops.push({ time });
    }
    const needed = isLast && windowEdges([...this.tallies, ...stops], { time: end }, window);
    for (const stop of stops) {
      const { time } = stop;
      simulation.advance(time - simulation.time);
      if (needed && !needed.includes(stop)) continue;
      const recent = this.tallies.filter((old) => old.time < time && old.time >= time - 2 * window);
      this.tallies = [...recent, this.#tally()];
    }
    if (end - simulation.time > 1e-9) simulation.advance(end - simulation.time);
  }

  /** Runs for the longest recall, or if `mayStop`, until the network rests at a vertex. */
  settle(mayStop: boolean): void {
    const { shortest, longest } = this.#wired.plan.timing;
    this.advance(mayStop ? shortest : longest, !mayStop);
    while (this.#simulation.time < longest - 1e-9 && !this.#restsAtVertex()) this.advance(1);
  }

  read(): Reading {
    const [{ time }, { tallies }] = [this.#simulation, this];
    const last = this.#last;
    this.#last = undefined;
    return last?.time === time && last.tallies === tallies ? last.reading : this.#measure();
  }

  /** Settled means that the window one τ earlier gave the same state, or nearly the same y. */
  #measure(): Reading {
    const { codec, plan } = this.#wired;
    const now = this.#tally();
    const [before, start, middle] = windowEdges(this.tallies, now, plan.timing.window);
    const latent = this.#latentBetween(start, now);
    const earlier = this.#latentBetween(before, middle);
    const state = codec.decode(latent);
    const settled =
      norm(latent) > 0 &&
      norm(earlier) > 0 &&
      (overlap(latent, earlier) > 0.999 || wrongBits(state, codec.decode(earlier)) === 0);
    return { latent, state, settled };
  }

  #restsAtVertex(): boolean {
    const reading = this.#measure();
    this.#last = { time: this.#simulation.time, tallies: this.tallies, reading };
    const { latent, state, settled } = reading;
    return settled && overlap(latent, this.#wired.codec.restingPoint(latent, state)) > 0.995;
  }

  #tally(): Tally {
    return { time: this.#simulation.time, counts: this.#simulation.counts() };
  }

  /** y = D · (mean rate) / κ. */
  #latentBetween(from: Tally, to: Tally): Float64Array {
    const { decoders, rate } = this.#wired.plan;
    const expected = rate * (to.time - from.time) || 1;
    const rates = new Float64Array(to.counts.length);
    for (let i = 0; i < rates.length; i++) rates[i] = (to.counts[i] - from.counts[i]) / expected;
    return decoders.apply(rates);
  }
}

/**
 * The window that is read runs from `start` to now, and the one that it is compared with from
 * `before` to `middle`. Each edge is the nearest of the moments before now.
 */
function windowEdges<Edge extends Moment>(
  moments: readonly Edge[],
  now: Edge,
  window: number,
): [before: Edge, start: Edge, middle: Edge] {
  const past = moments.filter(({ time }) => time < now.time);
  const near = (time: number): Edge =>
    past.reduce(
      (a, b) => (Math.abs(b.time - time) < Math.abs(a.time - time) ? b : a),
      past[0] ?? now,
    );
  const start = near(now.time - Math.min(window, now.time / 2));
  return [near(start.time - window / 2), start, near((start.time + now.time) / 2)];
}
