import type { Problem } from "@spikehedron/geometry";
import { Matrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { instant } from "../circuits/instant.js";
import { excitation, startAt } from "../wiring/cue.js";
import type { WiredNetwork } from "../wiring/wired-network.js";
import { recallEach, rowsOf } from "./batch/recall-each.js";
import type { MemoryData } from "./memory-data.js";
import type { Memory } from "./memory.js";
import { corrupt } from "./recalling/corrupt.js";
import { runRecall, startRecall } from "./recalling/live-recall.js";
import { Stored } from "./recalling/stored.js";
import { revisions, type Relearn } from "./revisions.js";

/** Builds a memory from its data and its network, after a store or a restore. */
export function createMemory(
  data: MemoryData,
  wired: WiredNetwork,
  relearn: Relearn,
  warnings: Problem[],
): Memory {
  const { shape, rule, reset, rate, inhibition } = data;
  const { embedding, codec, polytope, network, plan } = wired;
  const patterns = Matrix.from(data.patterns, "patterns");
  const stored = new Stored(patterns, wired);
  const spellings = new Set(data.alphabets.map(({ symbols }) => symbols.join()));
  const hasOneAlphabet = !data.sites.includes(-1) && spellings.size === 1;
  // Users get copies, made when they first ask, so that nothing they change can reach a recall.
  const copies: { patterns?: Matrix; points?: Matrix } = {};

  const memory: Memory = {
    ...{ shape, rule, reset, rate, inhibition, warnings, polytope, network, plan },
    get patterns() {
      return (copies.patterns ??= new Matrix(patterns.rows, patterns.cols, patterns.data.slice()));
    },
    get points() {
      return (copies.points ??= Matrix.from(patterns.toRows().map((_, i) => stored.point(i))));
    },
    patternCount: patterns.rows,
    patternLength: patterns.cols,
    continuous: codec.extent !== undefined,
    choice: data.choice,
    labels: data.labels && [...data.labels],
    symbols: hasOneAlphabet ? [...data.alphabets[0].symbols] : null,
    circuit: { name: data.circuit?.name ?? instant.name, options: { ...data.circuit?.options } },
    window: { ...data.window },
    residuals: data.residuals.slice(),
    decoders: plan.decoders,
    recall: (cue, options = {}) => runRecall(wired, stored, cue, options),
    recallAll(cues, options = {}) {
      rowsOf(cues).forEach((cue, i) => embedding.encodeCue(cue, `cues[${i}]`));
      // Without the clock's time, equal calls give equal results.
      return Array.from(
        recallEach(memory, cues, options),
        ({ cue: _, seconds: __, ...recall }) => recall,
      );
    },
    start: (cue, options = {}) => startRecall(wired, stored, cue, options),
    corrupt: (pattern, corruption = {}) => corrupt(wired, pattern, corruption),
    initialVoltages: (cue) => startAt(wired, codec.encodeCue(cue)).initialVoltages,
    cueInput(cue, gain = 1) {
      checkNumber("gain", gain);
      return excitation(wired, codec.encodeCue(cue), stored.point(0)).map((input) => gain * input);
    },
    ...revisions(data, { patterns, states: stored.states }, relearn),
    toData: () => data,
  };
  return memory;
}
