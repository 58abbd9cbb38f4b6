import { deriveSeed } from "@spikehedron/linalg";
import { capacity, recallShare, wrongBits, type Estimate, type Limit } from "@spikehedron/metrics";
import type { FigureContext } from "../figure.js";
import type { Contender, Trained } from "./contender.js";
import type { Ladder } from "./ladders.js";

/** What was measured at one number of patterns. */
export interface Rung {
  readonly patterns: number;
  /** Null if there is no network. */
  readonly neurons: number | null;
  readonly synapses: number | null;
  readonly recalled: Estimate;
  /** The mean number of neurons active in one pattern, and in both of two. */
  readonly active: number | null;
  readonly shared: number | null;
}

/** One contender on one ladder. */
export interface Climb {
  readonly name: string;
  readonly data: string;
  readonly bitsPerPattern: number;
  readonly rungs: Rung[];
  /** The number of patterns at which recall falls below 90%. */
  readonly limit: Limit;
}

/** Stores ever more patterns, until no cue is recalled. */
export async function climb(
  contender: Contender,
  ladder: Ladder,
  { seed, pause }: FigureContext,
): Promise<Climb> {
  const trials: { network: number; load: number; recalled: boolean }[] = [];
  const rungs: Rung[] = [];
  let lastStored = 0;
  for (const count of ladder.counts) {
    const codes: Code[] = [];
    for (let network = 0; network < ladder.networks; network++) {
      await pause();
      const networkSeed = deriveSeed(seed, "shapes", ladder.data, count, network);
      const patterns = ladder.draw(contender, count, networkSeed);
      const trained = await contender.train(patterns, networkSeed);
      if (trained?.network) codes.push(measureCode(trained.network, count));
      if (trained) lastStored = count;
      for (let trial = 0; trial < ladder.cues; trial++) {
        const pattern = patterns.row(trial % count);
        const cueSeed = deriveSeed(networkSeed, "cue", trial);
        const state = trained?.recall(ladder.damage(pattern, contender.symbols, cueSeed), cueSeed);
        trials.push({ network, load: count, recalled: !!state && wrongBits(state, pattern) === 0 });
      }
    }
    const mean = (key: keyof Code): number | null =>
      codes.length > 0 ? codes.reduce((sum, code) => sum + code[key], 0) / codes.length : null;
    const recalled = recallShare(trials.filter(({ load }) => load === count));
    rungs.push({
      patterns: count,
      neurons: mean("neurons"),
      synapses: mean("synapses"),
      recalled,
      active: mean("active"),
      shared: mean("shared"),
    });
    if (recalled.value === 0) break;
  }
  const found = capacity(trials, { seed });
  // A refusal is a hard limit, with nothing to interpolate towards.
  const isRefused =
    (rungs.find(({ patterns }) => patterns > found.value)?.patterns ?? 0) > lastStored;
  const limit = isRefused ? { ...found, value: found.low } : found;
  return {
    name: contender.name,
    data: ladder.data,
    bitsPerPattern: ladder.bits(contender),
    rungs,
    limit,
  };
}

interface Code {
  neurons: number;
  synapses: number;
  active: number;
  shared: number;
}

/** A neuron that is active in n patterns is shared by n (n − 1) ordered pairs of them. */
function measureCode(network: NonNullable<Trained["network"]>, count: number): Code {
  const uses = new Float64Array(network.neurons);
  for (let pattern = 0; pattern < count; pattern++) {
    for (const neuron of network.active(pattern)) uses[neuron]++;
  }
  return {
    neurons: network.neurons,
    synapses: network.synapses,
    active: uses.reduce((sum, n) => sum + n, 0) / count,
    shared: uses.reduce((sum, n) => sum + n * (n - 1), 0) / (count * (count - 1)),
  };
}
