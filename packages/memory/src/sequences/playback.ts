import { startSimulation, type Recording, type Run } from "@spikehedron/dynamics";
import type { Simulation, SimulationOptions } from "@spikehedron/dynamics";
import { InputError, Matrix, norm } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { judge, wrongBits } from "@spikehedron/metrics";
import { Reader } from "../readout/reader.js";
import { readoutWeights } from "../readout/readout-weights.js";
import { watchSimulation } from "../readout/watch-simulation.js";
import { startAt } from "../wiring/cue.js";
import type { WiredNetwork } from "../wiring/wired-network.js";
import { successorsOf, type SequenceData } from "./sequence-data.js";
import { frameTime } from "./wire-sequences.js";

/** Options of a playback: those of a simulation, which the cue starts. */
export interface PlaybackOptions extends Omit<
  SimulationOptions,
  "initialVoltages" | "initialRates" | "record"
> {
  /** What to record. `latents` gives the read-out y = D r / κ. */
  readonly record?: Omit<Recording, "latents"> & { readonly latents?: boolean };
}

/** Options of one whole playback. */
export interface PlayOptions extends PlaybackOptions {
  /**
   * The number of steps. By default it plays until the read-out would repeat itself: once around a
   * loop, or to the end of a sequence.
   */
  readonly steps?: number;
}

/** One step of a playback: what the spikes say, and how that compares with the stored frames. */
export interface PlayedFrame {
  /** When it was read, in τ. */
  readonly time: number;
  /** The read-out over the last τ, as ±1. */
  readonly state: number[];
  /** The stored frame that the read-out equals in every bit, or null. */
  readonly match: number | null;
  /** The stored frame with the fewest wrong bits. */
  readonly nearest: number;
  /** The bits in which `state` differs from that frame. */
  readonly wrongBits: number;
}

/** What a network played after its cue. */
export interface Playback {
  /** The stored frames that the read-out went through, in order. One that it rests on counts once. */
  readonly visited: number[];
  /** Each step, also those that match no frame. */
  readonly frames: PlayedFrame[];
  /** The simulation, with its recordings. */
  readonly run: Run;
}

/** A playback in progress. */
export interface LivePlayback {
  /** To advance it by less than a step, to look at voltages, or to change the perturbations. */
  readonly simulation: Simulation;
  /** Runs on until the next frame stands, and reads it. */
  next(): PlayedFrame;
  /** Reads the last τ of spikes. Between two frames, they match neither. */
  read(): PlayedFrame;
}

const MAX_STEPS = 100_000;
/** The time between two looks at the spikes, in τ. The reader tallies them as often. */
const LOOK = 0.5;
/** When a step is read, at the soonest and the latest, as shares of a frame's time after the last. */
const [SOONEST, LATEST] = [0.6, 1.25];

/** Starts a network as if the cue had been its frame until now. */
export function startPlayback(
  wired: WiredNetwork,
  data: SequenceData,
  cue: ArrayLike<number>,
  { record, ...options }: PlaybackOptions,
): LivePlayback {
  const point = wired.codec.encodeCue(cue);
  if (norm(point) === 0) {
    const message = "cue has no known bit, so it names no frame. Give at least a part of one.";
    throw new InputError(message, { parameter: "cue" });
  }
  const simulation = startSimulation(wired.network, {
    ...options,
    ...startAt(wired, point),
    record: { ...record, latents: record?.latents ? readoutWeights(wired.plan) : undefined },
  });
  const reader = new Reader(wired, simulation);
  const [patterns, successors] = [Matrix.from(data.frames), successorsOf(data.sequences)];
  const lateness = options.perturbations?.find(({ kind }) => kind === "delay");
  const period = frameTime(data) + (lateness?.kind === "delay" ? lateness.strength : 0);
  let last: PlayedFrame | undefined;

  function read(): PlayedFrame {
    const { state, latent } = reader.read();
    const verdict = judge({ state, patterns, settled: norm(latent) > 0 });
    // Of equal frames, name the one whose turn it is.
    const due = last && successors[last.nearest];
    const isDue = due !== undefined && wrongBits(state, patterns.row(due)) === verdict.wrongBits;
    const nearest = isDue ? due : verdict.nearest;
    const match = verdict.match === null ? null : nearest;
    return { time: simulation.time, state, match, nearest, wrongBits: verdict.wrongBits };
  }

  /** The network keeps its own time: a frame stands once a new read-out has held for two looks. */
  function awaitNewFrame({ time, state: old }: PlayedFrame): void {
    advanceTo(time + SOONEST * period - LOOK);
    let earlier = reader.read().state;
    while (simulation.time < time + LATEST * period) {
      reader.advance(LOOK);
      const { state } = reader.read();
      if (wrongBits(state, earlier) === 0 && wrongBits(state, old) > 0) return;
      earlier = state;
    }
  }

  function advanceTo(time: number): void {
    reader.advance(Math.max(0, LOOK * Math.round(time / LOOK) - simulation.time));
  }

  return {
    simulation: watchSimulation(simulation, reader, () => undefined),
    read,
    next() {
      // The first frame starts at once, and is whole until its own spikes arrive.
      if (last) awaitNewFrame(last);
      else advanceTo(Math.max(data.delay / 2, Math.min(2, data.delay + data.synapse)));
      return (last = read());
    },
  };
}

/** One whole playback. */
export function play(
  wired: WiredNetwork,
  data: SequenceData,
  cue: ArrayLike<number>,
  { steps, ...options }: PlayOptions,
): Playback {
  if (steps !== undefined) checkNumber("steps", steps, { min: 1, max: MAX_STEPS, integer: true });
  const live = startPlayback(wired, data, cue, options);
  const count = steps ?? Math.max(...data.sequences.map(({ length }) => length));
  const frames: PlayedFrame[] = [];
  while (frames.length < count) {
    const frame = live.next();
    const isRepeat = ({ state }: PlayedFrame): boolean => wrongBits(state, frame.state) === 0;
    if (steps === undefined && frames.some(isRepeat)) break;
    frames.push(frame);
  }
  const matches = frames.map(({ match }) => match).filter((match) => match !== null);
  const visited = matches.filter((match, i) => match !== matches[i - 1]);
  return { visited, frames, run: live.simulation.result() };
}
