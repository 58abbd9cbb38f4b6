import {
  startSimulation,
  type Recording,
  type Run,
  type Simulation,
  type Snapshot,
} from "@spikehedron/dynamics";
import { Matrix } from "@spikehedron/linalg";
import { checkLength, checkNumber } from "@spikehedron/linalg/checks";
import { addCue } from "../../readout/add-cue.js";
import { Reader, type Tally } from "../../readout/reader.js";
import { readoutWeights } from "../../readout/readout-weights.js";
import { watchSimulation } from "../../readout/watch-simulation.js";
import { startAt } from "../../wiring/cue.js";
import { defaultIntegrator } from "../../wiring/default-integrator.js";
import type { WiredNetwork } from "../../wiring/wired-network.js";
import type { Recall, RecallOptions, StartOptions } from "./recall.js";
import type { Stored } from "./stored.js";

/** A moment of a {@link LiveRecall}, to go back to. */
export interface RecallSnapshot {
  /** The simulation's own snapshot. */
  readonly simulation: Snapshot;
  /** The recent spike counts that a read-out averages over. */
  readonly tallies: readonly Tally[];
}

/** A recall in progress. */
export interface LiveRecall {
  /** To look at voltages, or to change the input or the perturbations. */
  readonly simulation: Simulation;
  /** Runs on for a time, in τ. */
  advance(duration: number): void;
  /** Reads the last 2τ of spikes, and judges them against `target` if one is named. */
  read(target?: number): Recall;
  /** The same, with the confidence judged on a cue that came later, as input. */
  read(target: number | undefined, cue: ArrayLike<number>): Recall;
  /** The present moment, random state included. */
  snapshot(): RecallSnapshot;
  /** Goes back to a snapshot. */
  restore(snapshot: RecallSnapshot): void;
}

/** Starts a network at a cue, or at the origin for null. */
export function startRecall(
  wired: WiredNetwork,
  stored: Stored,
  cue: ArrayLike<number> | null,
  { target: defaultTarget, record, ...options }: StartOptions,
): LiveRecall & Pick<Reader, "settle"> & { finish(duration: number): void } {
  const { embedding, codec } = wired;
  const point = cue === null ? new Float64Array(codec.dimensions) : codec.encodeCue(cue);
  const firstCue = cue && new Float64Array(cue);
  if (defaultTarget !== undefined) {
    checkNumber("target", defaultTarget, { min: 0, max: stored.states.rows - 1, integer: true });
  }
  const unwatched = startSimulation(wired.network, {
    ...options,
    integrator: options.integrator ?? defaultIntegrator(wired.plan),
    ...startAt(wired, point),
    record: record && recordingOf(wired, point, record),
  });
  const reader = new Reader(wired, unwatched);
  let hadInput = Boolean(options.stimuli?.length);
  const simulation = watchSimulation(unwatched, reader, () => (hadInput = true));
  return {
    simulation,
    advance: (duration) => reader.advance(duration),
    finish: (duration) => reader.advance(duration, true),
    settle: (mayStop) => reader.settle(mayStop),
    read(target = defaultTarget, laterCue?: ArrayLike<number>) {
      if (laterCue) embedding.encodeCue(laterCue);
      const question = { cue: laterCue ?? firstCue, hadInput: hadInput && !laterCue, target };
      const verdict = stored.judge(reader.read(), question);
      const run = withCue(simulation.result(), point);
      return { ...verdict, spikes: run.spikeCount, duration: simulation.time, run };
    },
    snapshot: () => ({ simulation: simulation.snapshot(), tallies: reader.tallies }),
    restore(snapshot) {
      simulation.restore(snapshot.simulation);
      reader.tallies = snapshot.tallies;
    },
  };
}

/** One whole recall. */
export function runRecall(
  wired: WiredNetwork,
  stored: Stored,
  cue: ArrayLike<number>,
  { duration, ...options }: RecallOptions,
): Recall {
  if (duration !== undefined) checkNumber("duration", duration, { above: 0 });
  checkLength("cue, like the patterns,", cue);
  const live = startRecall(wired, stored, cue, options);
  if (duration !== undefined) live.finish(duration);
  else live.settle(!options.stimuli?.length && !options.perturbations?.length);
  return live.read();
}

function recordingOf(
  wired: WiredNetwork,
  cue: Float64Array,
  { latents, ...record }: NonNullable<StartOptions["record"]>,
): Recording {
  if (!latents) return record;
  const { onSample } = record;
  return {
    ...record,
    latents: readoutWeights(wired.plan),
    onSample:
      onSample &&
      ((sample) =>
        onSample({
          ...sample,
          latents: sample.latents && addCue(sample.latents, sample.time, cue),
        })),
  };
}

function withCue(run: Run, cue: Float64Array): Run {
  const { latents, times } = run;
  if (!latents?.rows || !times) return run;
  return { ...run, latents: Matrix.from(latents.toRows().map((y, i) => addCue(y, times[i], cue))) };
}
