import { lengthForNeurons, randomPatterns, shapeFromName } from "@spikehedron/geometry";
import { ruleFromName } from "@spikehedron/learning";
import { deriveSeed, InputError } from "@spikehedron/linalg";
import { recallDamaged, store, type Memory } from "@spikehedron/memory";
import { shareEstimate, wrongBits, type Estimate } from "@spikehedron/metrics";
import { patternCount } from "./settings.js";

export const CUES = 16;
const CONTROLS = 8;

/** What every network is measured under, at one point of its curve. */
export interface Conditions {
  readonly neurons: number;
  readonly load: number;
  readonly flip: number;
  readonly seed: number;
}

/** One point of a spiking network's curve. */
export interface Experiment extends Conditions {
  readonly rule: string;
  readonly shape: string;
}

/** Where one cue ended. */
export interface Attempt {
  /** The read-out, from −1 to 1. */
  readonly shades: readonly number[];
  readonly wrong: readonly number[];
  readonly isRecalled: boolean;
}

export interface Measurement {
  readonly share: Estimate;
  readonly attempts: readonly Attempt[];
  /** Whether the network stayed on each of some patterns that it never stored. */
  readonly controls: readonly boolean[];
  /** Why the patterns could not be stored, if so. */
  readonly refusal?: string;
}

/** Stores random patterns, and recalls some of them from damaged cues. */
export async function measureLoad(experiment: Experiment): Promise<Measurement> {
  const { neurons, load, flip } = experiment;
  const seedOf = (...labels: (string | number)[]): number =>
    deriveSeed(experiment.seed, load, ...labels);
  const shape = shapeFromName(experiment.shape);
  const length = lengthForNeurons(shape, neurons);
  const patterns = randomPatterns(shape, {
    count: patternCount(experiment),
    length,
    seed: seedOf("patterns"),
  });
  let memory: Memory;
  try {
    memory = await store(patterns, {
      shape,
      rule: ruleFromName(experiment.rule),
      seed: seedOf("store"),
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const refusal = error.message.split("\n")[0];
    return { share: { value: 0, low: 0, high: 0 }, attempts: [], controls: [], refusal };
  }

  const attempts = Array.from({ length: CUES }, (_, i) =>
    attempt(memory, i % patterns.rows, { flip, seed: seedOf("cue", i) }),
  );
  const controls = randomPatterns(shape, { count: CONTROLS, length, seed: seedOf("controls") })
    .toRows()
    .map((stranger) => wrongBits(memory.recall(stranger).state, stranger) === 0);
  const recalled = attempts.filter(({ isRecalled }) => isRecalled).length;
  return { share: shareEstimate(recalled, CUES), attempts, controls };
}

function attempt(memory: Memory, target: number, damage: { flip: number; seed: number }): Attempt {
  const pattern = memory.patterns.row(target);
  const { state, outcome } = recallDamaged(memory, pattern, { ...damage, target });
  const symbols = memory.symbols ?? [];
  return {
    shades: state.map((symbol) => (2 * symbols.indexOf(symbol)) / (symbols.length - 1) - 1),
    wrong: state.flatMap((symbol, i) => (symbol === pattern[i] ? [] : [i])),
    isRecalled: outcome === "recalled",
  };
}
