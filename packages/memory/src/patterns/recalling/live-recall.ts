import {
  startSimulation,
  type Recording,
  type Run,
  type Simulation,
  type Snapshot,
} from "@spikehedron/dynamics";
import { Matrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { judge, overlap } from "@spikehedron/metrics";
import { readoutWeights } from "../../readout/readout-weights.js";
import { voltagesAt } from "../../wiring/cue.js";
import type { WiredNetwork } from "../../wiring/wired-network.js";
import { Reader, type Tally } from "../../readout/reader.js";
import type { Recall, StartOptions } from "./recall.js";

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
  /** The present moment, random state included. */
  snapshot(): RecallSnapshot;
  /** Goes back to a snapshot. */
  restore(snapshot: RecallSnapshot): void;
}

/** What a read-out is compared with, once it has been read. */
export interface Stored {
  /** The patterns as a read-out would spell them. */
  readonly states: Matrix;
  readonly points: Matrix;
}

/** Puts patterns in the terms of a read-out, which rounds the coordinates of a vertex. */
export function storedAs(
  patterns: Matrix,
  { embedding, polytope }: Pick<WiredNetwork, "embedding" | "polytope">,
): Stored {
  const points = patterns.toRows().map((pattern) => embedding.encode(pattern));
  const states = embedding.alphabets.includes(null)
    ? Matrix.from(points.map((point) => embedding.decode(point, polytope)))
    : patterns;
  return { states, points: Matrix.from(points) };
}

/** Starts a network at a cue's latent point. */
export function startRecall(
  wired: WiredNetwork,
  { states, points }: Stored,
  cue: Float64Array,
  { target: defaultTarget, record, ...options }: StartOptions,
): LiveRecall & Pick<Reader, "settle"> {
  if (defaultTarget !== undefined) {
    checkNumber("target", defaultTarget, { min: 0, max: states.rows - 1, integer: true });
  }
  const simulation = startSimulation(wired.network, {
    ...options,
    initialVoltages: voltagesAt(wired, cue),
    record: record && recordingOf(wired, cue, record),
  });
  const reader = new Reader(wired, simulation);
  return {
    simulation,
    advance: (duration) => reader.advance(duration),
    settle: (mayStop) => reader.settle(mayStop),
    read(target = defaultTarget) {
      const { latent, state, settled } = reader.read();
      const opposite = latent.map((value) => -value);
      const inverse = wired.embedding.decode(opposite, wired.polytope);
      const verdict = judge({ state, patterns: states, settled, target, inverse });
      const run = withCue(simulation.result(), cue);
      return {
        ...verdict,
        state,
        overlap: overlap(latent, points.row(target ?? verdict.nearest)),
        latent,
        spikes: run.spikeCount,
        duration: simulation.time,
        run,
      };
    },
    snapshot: () => ({ simulation: simulation.snapshot(), tallies: reader.tallies }),
    restore(snapshot) {
      simulation.restore(snapshot.simulation);
      reader.tallies = snapshot.tallies;
    },
  };
}

/** y(t) = cue · e⁻ᵗ + D r(t) / κ: the voltages start at the cue, but the rates start at 0. */
function addCue(latent: Float64Array, time: number, cue: Float64Array): Float64Array {
  return latent.map((y, k) => y + Math.exp(-time) * cue[k]);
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
    latents: readoutWeights(wired),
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
