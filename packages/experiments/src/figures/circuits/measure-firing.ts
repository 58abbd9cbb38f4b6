import { createPerturbations, rate } from "@spikehedron/dynamics";
import { cube, randomPatterns } from "@spikehedron/geometry";
import { deriveSeed } from "@spikehedron/linalg";
import { store, type LiveRecall, type Memory } from "@spikehedron/memory";
import { intervalCvs, meanEstimate } from "@spikehedron/metrics";
import { circuitOf } from "../../sweep/grid/circuit-of.js";
import { FLIP, LOAD, TAU, type Contender } from "./contenders.js";

/** How the living neurons of a pattern, and any interneurons, fire while it is held. */
export interface Firing {
  /** Their mean rate, in Hz. */
  readonly meanRate: number;
  /** The rate of the fastest neuron, in Hz. */
  readonly highestRate: number;
  /** The mean coefficient of variation of their intervals, or null if there are no spikes. */
  readonly irregularity: number | null;
}

/** The stretch that is measured, in τ. It begins after the recall. */
const HELD = { start: 10, end: 30 };

/** Stores random patterns on a cube of this many faces, and starts to recall the first. */
export async function startContender(
  { point }: Contender,
  faces: number,
  seed: number,
): Promise<{ memory: Memory; live: LiveRecall }> {
  const size = { count: Math.round(LOAD * faces), length: faces / 2 };
  const patterns = randomPatterns(cube(), { ...size, seed: deriveSeed(seed, "patterns") });
  const memory = await store(patterns, { circuit: circuitOf(point), seed });
  const cue = memory.corrupt(patterns.row(0), { flip: FLIP, seed: deriveSeed(seed, "cue") });
  const hasSpikes = point.engine !== "rate";
  const live = memory.start(cue, {
    seed: deriveSeed(seed, "run"),
    integrator: hasSpikes ? undefined : rate(),
    perturbations: createPerturbations(point),
    record: { spikes: hasSpikes, latents: true, interval: 0.25 },
  });
  return { memory, live };
}

export function measureFiring(memory: Memory, live: LiveRecall): Firing {
  live.advance(HELD.start);
  const before = live.simulation.counts();
  live.advance(HELD.end - HELD.start);
  const { counts, dead, spikes } = live.read().run;
  const rates = counts.map((count, i) => (count - before[i]) / (HELD.end - HELD.start) / TAU);
  const heights = memory.polytope.encoders.apply(memory.points.row(0));
  const faces = Array.from(memory.plan.faces ?? rates.keys());
  const active = [...faces.keys()].filter(
    (i) => (faces[i] < 0 || heights[faces[i]] > 0) && !dead.includes(i),
  );
  const meanOf = (values: Float64Array): number =>
    meanEstimate(active.map((i) => values[i]).filter(Number.isFinite)).value;
  return {
    meanRate: meanOf(rates),
    highestRate: rates.reduce((a, b) => Math.max(a, b)),
    irregularity: spikes ? meanOf(intervalCvs(spikes, { size: rates.length, ...HELD })) : null,
  };
}
