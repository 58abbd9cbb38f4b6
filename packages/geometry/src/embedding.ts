import { InputError, Matrix } from "@spikehedron/linalg";
import { checkLength, checkNumber, checkVector } from "@spikehedron/linalg/checks";
import type { Polytope } from "./polytopes/polytope.js";
import type { Alphabet, Shape } from "./shape.js";
import { nearestVertex } from "./polytopes/vertices.js";

/** An alphabet whose points have been checked. */
export interface CheckedAlphabet extends Alphabet {
  readonly points: Matrix;
}

/** Turns patterns into latent points and back, from data alone. */
export class Embedding {
  /** The alphabet of each entry, or null for a plain coordinate. */
  readonly alphabets: readonly (CheckedAlphabet | null)[];
  /** K. */
  readonly dimensions: number;
  readonly #starts: Int32Array;

  /** Gives each entry its own latent dimensions, in order. */
  constructor(alphabets: readonly (Alphabet | null)[]) {
    const checked = new Map([...new Set(alphabets)].map((a) => [a, a && checkAlphabet(a)]));
    this.alphabets = alphabets.map((alphabet) => checked.get(alphabet) ?? null);
    const starts = new Int32Array(alphabets.length + 1);
    this.alphabets.forEach(
      (alphabet, i) => (starts[i + 1] = starts[i] + (alphabet?.points.cols ?? 1)),
    );
    this.#starts = starts;
    this.dimensions = starts[alphabets.length];
  }

  /**
   * The latent point of a pattern.
   * @param name - What errors call the pattern.
   */
  encode(pattern: ArrayLike<number>, name = "pattern"): Float64Array {
    return this.#locate(pattern, name);
  }

  /**
   * The latent point of a cue. An unknown entry, which is NaN, or 0 where that is no symbol, lies
   * at the origin.
   */
  encodeCue(cue: ArrayLike<number>, name = "cue"): Float64Array {
    return this.#locate(cue, name, 0);
  }

  /**
   * The latent point of a cue, with NaN in the dimensions of its unknown entries.
   * @internal
   */
  encodeKnown(cue: ArrayLike<number>, name = "cue"): Float64Array {
    return this.#locate(cue, name, NaN);
  }

  /** The pattern nearest to y: the nearest symbols, and coordinates from the nearest vertex. */
  decode(y: ArrayLike<number>, polytope: Polytope): number[];
  /** The nearest symbols, and the coordinates of y as they are. */
  decode(y: ArrayLike<number>): number[];
  decode(y: ArrayLike<number>, polytope?: Polytope): number[] {
    checkLength("y", y, this.dimensions);
    let vertex: ArrayLike<number> | undefined;
    const pattern = new Array<number>(this.alphabets.length);
    for (let entry = 0; entry < pattern.length; entry++) {
      const alphabet = this.alphabets[entry];
      const start = this.#starts[entry];
      pattern[entry] = alphabet
        ? nearestSymbol(alphabet, y, start)
        : (vertex ??= polytope ? nearestVertex(polytope, y) : y)[start];
    }
    return pattern;
  }

  /** @param unknown - The coordinate of an unknown entry. Only a cue has one. */
  #locate(values: ArrayLike<number>, name: string, unknown?: number): Float64Array {
    const isCue = unknown !== undefined;
    checkLength(isCue ? `${name}, like the patterns,` : name, values, this.alphabets.length);
    const y = new Float64Array(this.dimensions);
    for (let entry = 0; entry < values.length; entry++) {
      const value = values[entry];
      const alphabet = this.alphabets[entry];
      const start = this.#starts[entry];
      const symbol = alphabet ? indexOfSymbol(alphabet.symbols, value) : -1;
      if (alphabet && symbol >= 0) {
        const { cols, data } = alphabet.points;
        for (let k = 0; k < cols; k++) y[start + k] = data[symbol * cols + k];
      } else if (!alphabet && Number.isFinite(value)) {
        y[start] = value;
      } else if (isCue && (value === 0 || Number.isNaN(value))) {
        y.fill(unknown, start, this.#starts[entry + 1]);
      } else {
        const expected = alphabet ? `one of ${alphabet.symbols.join(", ")}` : "a finite number";
        const cure = isCue
          ? "Mark an unknown entry with NaN."
          : "Recode it, change the shape, or store real values as continuous.";
        throw new InputError(`${name}[${entry}] must be ${expected}, but is ${value}. ${cure}`);
      }
    }
    return y;
  }
}

/** The embedding of a shape's patterns of `length` entries. */
export function embed(shape: Shape, length: number): Embedding {
  if (typeof shape?.alphabets !== "function" || typeof shape.faces !== "function") {
    throw new InputError(
      "shape must have a name and the methods alphabets and faces, as cube() and tile(…) do.",
    );
  }
  const alphabets = shape.alphabets(checkNumber("length", length, { min: 1, integer: true }));
  checkLength(`The alphabets of ${shape.name}`, alphabets, length);
  return new Embedding(alphabets);
}

function checkAlphabet(alphabet: Alphabet): CheckedAlphabet {
  const points = Matrix.from(alphabet.points, "The alphabet's points");
  const symbols = [...checkVector("The alphabet's symbols", alphabet.symbols, points.rows)];
  const distinct = [new Set(symbols), new Set(points.toRows().map(String))];
  if (symbols.length < 2 || distinct.some(({ size }) => size < symbols.length)) {
    throw new InputError("An alphabet needs two or more different symbols, at different points.");
  }
  return { symbols, points };
}

/** The symbols all differ, so a sum finds the index, with no branch for random patterns to upset. */
function indexOfSymbol(symbols: readonly number[], value: number): number {
  let index = -1;
  for (let i = 0; i < symbols.length; i++) index += (i + 1) * +(symbols[i] === value);
  return index;
}

function nearestSymbol(alphabet: CheckedAlphabet, y: ArrayLike<number>, start: number): number {
  const { rows, cols, data } = alphabet.points;
  let nearest = 0;
  let least = Infinity;
  for (let symbol = 0; symbol < rows; symbol++) {
    let distance = 0;
    for (let k = 0; k < cols; k++) distance += (y[start + k] - data[symbol * cols + k]) ** 2;
    nearest += (symbol - nearest) * +(distance < least);
    least = Math.min(least, distance);
  }
  return alphabet.symbols[nearest];
}
