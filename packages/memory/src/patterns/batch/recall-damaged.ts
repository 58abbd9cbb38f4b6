import { sequence } from "@spikehedron/dynamics";
import { checkLength, checkNumber } from "@spikehedron/linalg/checks";
import { usualPulse } from "../../wiring/network-plan.js";
import type { Memory } from "../memory.js";
import type { Corruption } from "../recalling/corrupt.js";
import type { Recall, RecallOptions } from "../recalling/recall.js";

/** A cue that is given as input to a network that is running. */
export interface PulseOptions {
  /** How long the input lasts, in τ. 3 by default, and longer under Dale's law. */
  readonly duration?: number;
  /** Its strength. 1 by default. */
  readonly gain?: number;
}

/** How a cue is damaged, given to the network, and recalled. The seed serves all three. */
export interface DamageOptions extends RecallOptions, Pick<Corruption, "flip" | "erase" | "move"> {
  /** The standard deviation of normal noise to add to a cue of real values, in its own units. */
  readonly cueNoise?: number;
  /** Cues hold only this many entries, the key of a pair, and the rest is unknown. */
  readonly keyLength?: number;
  /** Gives the cue as input to a network at rest, and reads it after `duration` (10 by default). */
  readonly pulse?: PulseOptions;
}

/** A recall, with the cue that the network got. */
export interface CuedRecall extends Recall {
  /** The cue after any damage, as long as a pattern. */
  readonly cue: Float64Array;
  /** The time on the clock of this recall alone. */
  readonly seconds: number;
}

/**
 * Damages a cue as asked, and recalls it.
 * @example
 * ```ts
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { recallDamaged, store } from "@spikehedron/memory";
 *
 * const memory = await store(randomPatterns(cube(), { count: 3, length: 64 }));
 * const { match } = recallDamaged(memory, memory.patterns.row(0), { flip: 0.2, seed: 1 });
 * console.log(match); // → 0
 * ```
 */
export function recallDamaged(
  memory: Memory,
  cue: ArrayLike<number>,
  options: DamageOptions = {},
): CuedRecall {
  const damaged = damage(memory, cue, options);
  if (options.pulse) return recallPulses(memory, [damaged], options)[0];
  return timed(damaged, () => memory.recall(damaged, options));
}

/** What the network gets for a cue or a key. */
export function damage(
  memory: Memory,
  cue: ArrayLike<number>,
  { flip, erase, move, cueNoise, seed, keyLength }: DamageOptions,
): Float64Array {
  const corruption = { flip, erase, move, noise: cueNoise, seed };
  if (keyLength === undefined) return memory.corrupt(cue, corruption);
  checkNumber("keyLength", keyLength, { min: 1, max: memory.patternLength, integer: true });
  checkLength("key, like the stored keys,", cue, keyLength);
  const whole = new Float64Array(memory.patternLength).fill(NaN);
  whole.set(cue);
  return memory.corrupt(whole, { ...corruption, within: keyLength });
}

/** Gives cues as pulses to one network that starts at rest, and reads it after each turn. */
export function recallPulses(
  memory: Memory,
  cues: readonly Float64Array[],
  given: DamageOptions,
): CuedRecall[] {
  const usual = usualPulse(memory.plan);
  const { duration: turn = usual.turn, pulse, ...options } = given;
  const { duration = usual.duration, gain } = pulse ?? {};
  checkNumber("duration", turn, { above: 0 });
  const inputs = cues.map((cue) => memory.cueInput(cue, gain));
  const pulses = sequence({ inputs, duration, gap: Math.max(0, turn - duration) });
  const live = memory.start(null, { ...options, stimuli: [pulses, ...(options.stimuli ?? [])] });
  let earlierSpikes = 0;
  return cues.map((cue) =>
    timed(cue, () => {
      live.advance(turn);
      const recall = live.read(options.target, cue);
      const spikes = recall.spikes - earlierSpikes;
      earlierSpikes = recall.spikes;
      return { ...recall, spikes, duration: turn };
    }),
  );
}

function timed(cue: Float64Array, recall: () => Recall): CuedRecall {
  const start = performance.now();
  const result = recall();
  return { ...result, cue, seconds: (performance.now() - start) / 1000 };
}
