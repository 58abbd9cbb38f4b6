import { createPerturbations, rate } from "@spikehedron/dynamics";
import { randomPatterns } from "@spikehedron/geometry";
import { deriveSeed, InputError } from "@spikehedron/linalg";
import { recallDamaged, type DamageOptions, type Memory, type Recall } from "@spikehedron/memory";
import { wrongBits } from "@spikehedron/metrics";
import type { BuiltNetwork } from "./build-network.js";
import type { Job } from "./plan.js";
import { round } from "./round.js";
import type { SweepTrial, TrialCoordinates } from "./trial.js";

type Measured = Pick<SweepTrial, "outcome"> & Partial<SweepTrial>;

/** Tries at a pattern that is not stored. Only a tiny shape can run out. */
const DRAWS = 100;

/** On a clock, a network that fires without end fires in every step. */
const RUNAWAY_CODES = ["spike-budget", "step-too-coarse"];

/** Gives a built network one cue. The result depends on the coordinates alone. */
export function runTrial(job: Job, built: BuiltNetwork, at: TrialCoordinates): SweepTrial {
  const { memory, targets, length, problems } = built;
  const { flip, erase, trial, control } = at;
  const seed = deriveSeed(built.seed, control ? "control" : "cue", flip, erase, trial);
  const target = targets[Math.floor(trial / job.settings.networks) % targets.length];
  const options: DamageOptions = {
    seed,
    integrator: at.engine === "rate" ? rate() : undefined,
    perturbations: createPerturbations(at),
    duration: job.settings.duration ?? undefined,
  };

  function measure(): Measured {
    if (!memory) return { outcome: "unstorable" };
    if (control) return tryControl(memory, neverStored(built, memory, seed), options);
    const pattern = memory.patterns.row(target);
    const recall = recallWithinBudget(memory, pattern, { ...options, flip, erase, target });
    if (!recall) return { outcome: "runaway" };
    const { outcome, overlap, wrongBits } = recall;
    return { outcome, overlap: round(overlap), wrongBits, ...cost(recall) };
  }

  return {
    ...at,
    ...{ network: job.network.network, seed, length, patterns: targets.length },
    usedNeurons: memory?.network.size ?? null,
    usedReset: round(memory?.reset),
    usedRate: round(memory?.rate),
    windowLow: round(memory?.window.low),
    windowHigh: round(memory?.window.high),
    target: control ? null : target,
    ...{ overlap: null, wrongBits: null, spikes: null, duration: null, method: null },
    problems: [...new Set(problems.map(({ code }) => code))].sort().join(" ") || null,
    ...measure(),
  };
}

function tryControl(
  memory: Memory,
  pattern: Float64Array | null,
  options: DamageOptions,
): Measured {
  if (!pattern) return { outcome: "skipped" };
  const recall = recallWithinBudget(memory, pattern, options);
  if (!recall) return { outcome: "runaway" };
  const moved = wrongBits(recall.state, pattern);
  const elsewhere = recall.outcome === "recalled" ? "other" : recall.outcome;
  const isHeld = moved === 0 && recall.outcome !== "unsettled";
  return { outcome: isHeld ? "held" : elsewhere, wrongBits: moved, ...cost(recall) };
}

function neverStored(
  { shape, length }: BuiltNetwork,
  memory: Memory,
  seed: number,
): Float64Array | null {
  const stored = memory.patterns.toRows();
  for (let draw = 0; draw < DRAWS; draw++) {
    const drawn = randomPatterns(shape, { count: 1, length, seed: deriveSeed(seed, draw) }).row(0);
    if (stored.every((pattern) => pattern.some((entry, i) => entry !== drawn[i]))) return drawn;
  }
  return null;
}

/** A network that fires without end is a finding of the sweep, not the end of it. */
function recallWithinBudget(
  memory: Memory,
  cue: Float64Array,
  options: DamageOptions,
): Recall | null {
  try {
    return recallDamaged(memory, cue, options);
  } catch (error) {
    if (error instanceof InputError && RUNAWAY_CODES.includes(error.code)) return null;
    throw error;
  }
}

function cost({ spikes, duration, run }: Recall): Partial<SweepTrial> {
  const method = run.method === "exact" || run.method === "euler" ? run.method : null;
  return { spikes, duration: round(duration), method };
}
