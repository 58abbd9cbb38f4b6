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

/** The time over which rates are averaged, in τ. */
const WINDOW = 2;
const TALLY_INTERVAL = 0.5;
const LONGEST_RECALL = 15;
const SHORTEST_RECALL = 4;

/** Advances a simulation, keeping the spike counts that a read-out needs. */
export class Reader {
  /** The last few, oldest first. */
  tallies: readonly Tally[];
  readonly #wired: WiredNetwork;
  readonly #simulation: Simulation;

  constructor(wired: WiredNetwork, simulation: Simulation) {
    this.#wired = wired;
    this.#simulation = simulation;
    this.tallies = [this.#tally()];
  }

  advance(duration: number): void {
    const simulation = this.#simulation;
    const end = simulation.time + checkNumber("duration", duration, { min: 0, max: 1e9 });
    // Only the last two windows are ever read, so a long run takes one leap towards them.
    const leap = Math.floor((end - 2 * WINDOW) / TALLY_INTERVAL) * TALLY_INTERVAL;
    const next = (Math.floor(simulation.time / TALLY_INTERVAL + 1e-9) + 1) * TALLY_INTERVAL;
    for (let time = Math.max(leap, next); time <= end + 1e-9; time += TALLY_INTERVAL) {
      simulation.advance(time - simulation.time);
      const recent = this.tallies.filter((old) => old.time < time && old.time >= time - 2 * WINDOW);
      this.tallies = [...recent, this.#tally()];
    }
    if (end - simulation.time > 1e-9) simulation.advance(end - simulation.time);
  }

  /** Runs for the longest recall, or if `mayStop`, until the network rests at a vertex. */
  settle(mayStop: boolean): void {
    this.advance(mayStop ? SHORTEST_RECALL : LONGEST_RECALL);
    while (this.#simulation.time < LONGEST_RECALL - 1e-9 && !this.#restsAtVertex()) this.advance(1);
  }

  /** Settled means that the window one τ earlier gave the same state, or nearly the same y. */
  read(): Reading {
    const { embedding, polytope } = this.#wired;
    const now = this.#tally();
    const start = this.#tallyNear(now.time - Math.min(WINDOW, now.time / 2), now);
    const middle = this.#tallyNear((start.time + now.time) / 2, now);
    const latent = this.#latentBetween(start, now);
    const earlier = this.#latentBetween(this.#tallyNear(start.time - WINDOW / 2, now), middle);
    const state = embedding.decode(latent, polytope);
    const settled =
      norm(latent) > 0 &&
      norm(earlier) > 0 &&
      (wrongBits(state, embedding.decode(earlier, polytope)) === 0 ||
        overlap(latent, earlier) > 0.999);
    return { latent, state, settled };
  }

  #restsAtVertex(): boolean {
    const { latent, state, settled } = this.read();
    return settled && overlap(latent, this.#wired.embedding.encode(state)) > 0.995;
  }

  #tally(): Tally {
    return { time: this.#simulation.time, counts: this.#simulation.counts().slice() };
  }

  /** The tally nearest to a time, among those before `now`. */
  #tallyNear(time: number, now: Tally): Tally {
    const distance = (tally: Tally): number => Math.abs(tally.time - time);
    const past = this.tallies.filter((tally) => tally.time < now.time);
    return past.reduce((a, b) => (distance(b) < distance(a) ? b : a), past[0] ?? now);
  }

  /** y = D · (mean rate) / κ. */
  #latentBetween(from: Tally, to: Tally): Float64Array {
    const { decoders, rate } = this.#wired;
    const expected = rate * (to.time - from.time) || 1;
    return decoders.apply(to.counts.map((count, i) => (count - from.counts[i]) / expected));
  }
}
