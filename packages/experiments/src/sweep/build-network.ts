import { lengthForNeurons, randomPatterns, type Problem, type Shape } from "@spikehedron/geometry";
import { ruleFromName } from "@spikehedron/learning";
import { createRandom, deriveSeed } from "@spikehedron/linalg";
import { StorageError, store, type Memory } from "@spikehedron/memory";
import { circuitOf } from "./grid/circuit-of.js";
import { AUTO_SHAPE, OWN_RULE } from "./grid/named-shapes.js";
import { patternCount, type Job } from "./plan.js";

/** A job's network, or the reasons why there is none. */
export interface BuiltNetwork {
  readonly shape: Shape;
  readonly seed: number;
  readonly length: number;
  /** The stored patterns, in the order in which they are cued. */
  readonly targets: Int32Array;
  readonly memory: Memory | null;
  readonly problems: readonly Problem[];
}

/**
 * Stores random patterns. The seed leaves out the rule, shape, circuit, reset and rate, so that these
 * are compared on the same patterns and cues. The store has a stream of its own, which no cue shares.
 */
export async function buildNetwork(
  { settings, network }: Job,
  shape: Shape,
): Promise<BuiltNetwork> {
  const { rule, neurons, load, reset, rate, epochs } = network;
  const seed = deriveSeed(settings.seed, "network", neurons, load, network.network);
  const [count, length] = [patternCount(network), lengthForNeurons(shape, neurons)];
  const patterns = randomPatterns(shape, { count, length, seed: deriveSeed(seed, "patterns") });
  const built = {
    shape,
    seed,
    length,
    targets: createRandom(seed, "targets").sample(count, count),
  };
  try {
    const memory = await store(patterns, {
      shape: network.shape === AUTO_SHAPE ? AUTO_SHAPE : (shape.withNeurons?.(neurons) ?? shape),
      rule: rule === OWN_RULE ? undefined : ruleFromName(rule, { epochs: epochs || undefined }),
      reset,
      rate: rate === "auto" ? undefined : rate,
      circuit: circuitOf(network),
      force: settings.force,
      seed: deriveSeed(seed, "store"),
    });
    return { ...built, memory, problems: memory.warnings };
  } catch (error) {
    if (error instanceof StorageError) return { ...built, memory: null, problems: error.problems };
    throw error;
  }
}
