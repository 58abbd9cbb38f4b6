import { cube, facets, fitted, activeFaces, polygons, type Shape } from "@spikehedron/geometry";
import type { Matrix } from "@spikehedron/linalg";
import { StorageError, store } from "@spikehedron/memory";
import { hopfield } from "./hopfield.js";

/** A network that has stored some patterns. */
export interface Trained {
  readonly neurons: number;
  /** Between the neurons, and from the cue to them: facets hold their patterns in the latter. */
  readonly synapses: number;
  /** The state that a cue leads to, or null if the network did not settle. */
  recall(cue: Float64Array, seed: number): ArrayLike<number> | null;
  /** The neurons that are active in a stored pattern. */
  active(pattern: number): number[];
}

/** One kind of memory in the comparison. */
export interface Contender {
  readonly name: string;
  /** The size of its alphabet: 2 for ±1. */
  readonly symbols: number;
  /** Null when it refuses the patterns. */
  train(patterns: Matrix, seed: number): Promise<Trained | null>;
}

function spiking(shape: Shape, symbols = 2): Contender {
  return {
    name: shape.name,
    symbols,
    async train(patterns, seed) {
      try {
        const memory = await store(patterns, { shape, seed });
        const { size } = memory.network;
        return {
          neurons: size,
          synapses: size * (size - 1) + memory.polytope.encoders.values.length,
          recall(cue) {
            const { state, outcome } = memory.recall(cue);
            return outcome === "unsettled" ? null : state;
          },
          active: (pattern) => activeFaces(memory.polytope, memory.points.row(pattern)),
        };
      } catch (error) {
        if (error instanceof StorageError) return null;
        throw error;
      }
    },
  };
}

function classical(name: string, rule: "hebbian" | "pseudoinverse"): Contender {
  return {
    name,
    symbols: 2,
    train: (patterns) =>
      Promise.resolve({
        neurons: patterns.cols,
        synapses: patterns.cols ** 2,
        recall: hopfield(patterns, rule),
        active: (pattern) =>
          [...patterns.row(pattern).keys()].filter((k) => patterns.get(pattern, k) > 0),
      }),
  };
}

/** The shapes under the optimized rule with defaults alone, and the two classical networks. */
export const CONTENDERS: readonly Contender[] = [
  spiking(cube()),
  spiking(fitted()),
  spiking(facets()),
  spiking(polygons(5), 5),
  classical("Hopfield, Hebbian", "hebbian"),
  classical("Hopfield, pseudoinverse", "pseudoinverse"),
];
