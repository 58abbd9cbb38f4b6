import { createRandom, InputError, Matrix } from "@spikehedron/linalg";
import { checkNumber, checkVector } from "@spikehedron/linalg/checks";
import { embed } from "./embedding.js";
import { createPolytope } from "./polytopes/polytope.js";
import type { Shape } from "./shape.js";
import { randomVertex } from "./polytopes/vertices.js";

/** Options of {@link randomPatterns}. */
export interface RandomPatternOptions {
  /** The number of patterns. */
  readonly count: number;
  /** The entries in each. */
  readonly length: number;
  /** 0 by default. */
  readonly seed?: number;
}

/**
 * Random patterns for a shape, one per row: its own, uniform symbols, or random vertices.
 * @example
 * ```ts
 * import { polygons, randomPatterns } from "@spikehedron/geometry";
 *
 * const patterns = randomPatterns(polygons(5), { count: 4, length: 20, seed: 1 });
 * console.log(patterns.rows, patterns.cols, Math.max(...patterns.data)); // → 4 20 4
 * ```
 */
export function randomPatterns(shape: Shape, options: RandomPatternOptions): Matrix {
  const { count, length, seed = 0 } = options;
  const patterns = new Matrix(
    checkNumber("count", count, { min: 1, integer: true }),
    checkNumber("length", length, { min: 1, integer: true }),
  );
  const embedding = embed(shape, length);
  const random = createRandom(seed, "patterns");
  if (shape.randomPattern) {
    for (const pattern of patterns.toRows()) {
      pattern.set(checkVector("A random pattern", shape.randomPattern(length, random), length));
    }
    return patterns;
  }
  let drawVertex = (): number[] => [];
  if (embedding.alphabets.includes(null)) {
    const faces = shape.faces(new Matrix(0, embedding.dimensions), { length, random, dead: [] });
    if (faces instanceof Promise) {
      throw new InputError(
        `Random vertices of ${shape.name} need a faces method that is not async.`,
      );
    }
    const polytope = createPolytope(faces);
    drawVertex = () => embedding.decode(randomVertex(polytope, random), polytope);
  }
  for (const pattern of patterns.toRows()) {
    const vertex = drawVertex();
    embedding.alphabets.forEach((alphabet, i) => {
      pattern[i] = alphabet ? alphabet.symbols[random.integer(alphabet.symbols.length)] : vertex[i];
    });
  }
  return patterns;
}

/** The pattern length at which a shape has about this many neurons. Facets count as the cube. */
export function lengthForNeurons(shape: Shape, neurons: number): number {
  const perEntry = shape.neuronsPerEntry ?? 2;
  return Math.round(checkNumber("neurons", neurons, { min: perEntry, integer: true }) / perEntry);
}
