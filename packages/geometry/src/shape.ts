import type { Matrix, MatrixLike, Random } from "@spikehedron/linalg";
import type { Code } from "./codes/code.js";
import type { PlainOptions } from "./plain-options.js";
import type { HalfSpaces } from "./polytopes/polytope.js";
import type { OnProgress } from "./progress.js";

/** The symbols that one entry of a pattern can hold, and where each lies in latent space. */
export interface Alphabet {
  /** The symbols, as they stand in patterns. */
  readonly symbols: readonly number[];
  /** One row for each symbol. The entry takes as many latent dimensions as a row has. */
  readonly points: MatrixLike;
}

/** What a shape is told when it builds its faces. */
export interface FaceContext {
  /** The entries in a pattern. */
  readonly length: number;
  /** The stream to draw from, if the faces are random. */
  readonly random: Random;
  /** Neurons that never fire. A shape that chooses its neurons should avoid these. */
  readonly dead: readonly number[];
  /** To call during long steps. */
  readonly onProgress?: OnProgress;
}

/** The faces of a shape, and what it already knows about learning on them. */
export interface Faces extends HalfSpaces {
  /**
   * The decoders D (K × N) that meet D H = X, where the shape knows them. The optimized rule then
   * takes these, with their self-connections.
   */
  readonly decoders?: MatrixLike;
  /** The reset γ to use in place of a search. */
  readonly reset?: number;
  /**
   * Gives each pattern a set of neurons, in place of its own latent point. The faces then bound the
   * space of the N rates, and the answer is read from which neurons fire.
   */
  readonly code?: Code;
}

/**
 * Says where patterns lie in latent space, and which faces bound it. Most shapes need only
 * {@link tile} or {@link polytope}; {@link checkShape} tests one written by hand.
 * @example
 * A box for entries of 0 and 1. Each entry has one latent dimension, with a face at either end.
 * ```ts
 * import { checkShape, type Shape } from "@spikehedron/geometry";
 * import { Matrix } from "@spikehedron/linalg";
 * import { store } from "@spikehedron/memory";
 *
 * const box: Shape = {
 *   name: "box",
 *   // The symbol 0 lies at −1, and the symbol 1 at +1.
 *   alphabets: (length) => Array.from({ length }, () => ({ symbols: [0, 1], points: [[-1], [1]] })),
 *   // Faces 2k and 2k + 1 say y_k ≤ 1 and −y_k ≤ 1.
 *   faces: (_points, { length }) => ({
 *     encoders: Matrix.generate(2 * length, length, (i, k) => (i >> 1 === k ? (-1) ** i : 0)),
 *     thresholds: 1,
 *   }),
 * };
 * console.log((await checkShape(box)).length); // → 0
 *
 * const patterns = [
 *   [0, 1, 0, 1, 0, 1, 0, 1, 0, 1],
 *   [1, 1, 1, 1, 1, 0, 0, 0, 0, 0],
 * ];
 * const memory = await store(patterns, { shape: box });
 * console.log(memory.recall([1, 1, 0, 1, 0, 1, 0, 1, 0, 1]).match); // → 0
 * ```
 */
export interface Shape {
  /** Shown to users and saved with a memory. */
  readonly name: string;
  /** What {@link shapeFromName} needs besides the name to make this shape again. It is saved too. */
  readonly options?: PlainOptions;
  /** The alphabet of each entry of a pattern. Null makes the entry a plain latent coordinate. */
  alphabets(length: number): readonly (Alphabet | null)[];
  /** The faces for these patterns, given as distinct latent points, one per row. */
  faces(points: Matrix, context: FaceContext): Faces | Promise<Faces>;
  /** An upper bound on the patterns that can be stored. Recall from noisy cues fails earlier. */
  capacity?(length: number): number;
  /** Neurons for each entry of a pattern, to size a network by. 2 by default. */
  readonly neuronsPerEntry?: number;
  /**
   * Set when the faces are built around the patterns. They then need not enclose the origin, and
   * a pattern may rest on a few of them rather than at a vertex.
   */
  readonly open?: boolean;
  /** The name of the rule to use unless another is named. `optimized` by default. */
  readonly rule?: string;
  /** N, if it does not follow from `neuronsPerEntry`. */
  neurons?(size: { readonly patterns: number; readonly length: number }): number;
  /** The shape with N fixed, if it would otherwise grow with the patterns. Sweeps of load use it. */
  withNeurons?(neurons: number): Shape;
  /** The form of this shape that holds real values, if it has one. */
  continuous?(): Shape;
  /** One pattern for {@link randomPatterns}, if uniform symbols or vertices do not suit. */
  randomPattern?(length: number, random: Random): ArrayLike<number>;
}
