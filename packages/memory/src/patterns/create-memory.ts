import { createPolytope, Embedding, type Problem } from "@spikehedron/geometry";
import { recurrentWeights } from "@spikehedron/learning";
import { deriveSeed, LowRankMatrix, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { excitation, voltagesAt } from "../wiring/cue.js";
import { networkOf, type WiredNetwork } from "../wiring/wired-network.js";
import { corrupt } from "./recalling/corrupt.js";
import { startRecall, storedAs } from "./recalling/live-recall.js";
import type { MemoryData } from "./memory-data.js";
import type { Memory } from "./memory.js";
import { revisions, type Relearn } from "./revisions.js";

/** Builds a memory from its data, the same way after a store as after a restore. */
export function createMemory(data: MemoryData, relearn: Relearn, warnings: Problem[]): Memory {
  const { labels, shape, rule, reset, rate, inhibition, window, residuals, dead } = data;
  const embedding = new Embedding(Array.from(data.sites, (index) => data.alphabets[index] ?? null));
  const polytope = createPolytope(data);
  const decoders = new LowRankMatrix(data.decoders);
  const network = networkOf(recurrentWeights(polytope.encoders, decoders, data), data.drive);
  const wired: WiredNetwork = { network, embedding, polytope, decoders, rate, dead };
  const patterns = Matrix.from(data.patterns, "patterns");
  const stored = storedAs(patterns, wired);
  const { points } = stored;
  const spellings = new Set(data.alphabets.map(({ symbols }) => symbols.join()));

  const memory: Memory = {
    ...{ patterns, points, labels, shape, rule, reset, rate, inhibition, window, residuals },
    ...{ warnings, polytope, decoders, network },
    symbols: data.sites.includes(-1) || spellings.size > 1 ? null : data.alphabets[0].symbols,
    recall(cue, { duration, ...options } = {}) {
      if (duration !== undefined) checkNumber("duration", duration, { above: 0 });
      const live = startRecall(wired, stored, embedding.encodeCue(cue), options);
      if (duration !== undefined) live.advance(duration);
      else live.settle(!options.stimuli?.length && !options.perturbations?.length);
      return live.read();
    },
    recallAll(cues, { seed = 0, ...options } = {}) {
      const rows = rowsOf(cues);
      rows.forEach((cue, i) => embedding.encodeCue(cue, `cues[${i}]`));
      return rows.map((cue, i) => memory.recall(cue, { ...options, seed: deriveSeed(seed, i) }));
    },
    start(cue, options = {}) {
      const point = cue === null ? new Float64Array(points.cols) : embedding.encodeCue(cue);
      return startRecall(wired, stored, point, options);
    },
    corrupt: (pattern, corruption = {}) => corrupt(embedding, pattern, corruption),
    initialVoltages: (cue) => voltagesAt(wired, embedding.encodeCue(cue)),
    cueInput(cue, gain = 1) {
      checkNumber("gain", gain);
      return excitation(wired, embedding.encodeCue(cue)).map((input) => gain * input);
    },
    ...revisions(data, stored.states, relearn),
    toData: () => data,
  };
  return memory;
}

/** The rows of a batch. Lists and matrices are taken as they are, since they may hold NaN. */
function rowsOf(cues: MatrixLike): readonly ArrayLike<number>[] {
  if (Array.isArray(cues)) return cues as ArrayLike<number>[];
  return (cues instanceof Matrix ? cues : Matrix.from(cues, "cues")).toRows();
}
