import { InputError, Matrix } from "@spikehedron/linalg";
import { embed } from "../embedding.js";
import { findFirstCopies } from "../first-copies.js";
import { createPolytope, multiplyPolytopes } from "../polytopes/polytope.js";
import type { Faces, Shape } from "../shape.js";

/** One factor of a {@link product}. */
export interface Factor {
  /** Its shape. */
  readonly shape: Shape;
  /** How many entries of each pattern it holds. */
  readonly length: number;
}

/** The product of shapes: the first entries of a pattern lie on the first, and so on. */
export function product(...factors: readonly Factor[]): Shape {
  if (factors.length === 0) throw new InputError("A product needs one or more factors.");
  const embeddings = factors.map(({ shape, length }) => embed(shape, length));
  const alphabets = embeddings.flatMap((embedding) => embedding.alphabets);
  const name = factors.map(({ shape, length }) => `${shape.name}[${length}]`).join(" × ");
  const neurons = factors.map(({ shape, length }) => (shape.neuronsPerEntry ?? 2) * length);
  const join = (parts: readonly Faces[]): Faces => {
    const coded = factors.find((_, i) => parts[i].code);
    if (!coded) return multiplyPolytopes(parts.map(createPolytope));
    throw new InputError(`${coded.shape.name} has a code, so it cannot be a factor of a product.`);
  };
  return {
    name,
    open: factors.some(({ shape }) => shape.open),
    neuronsPerEntry: neurons.reduce((a, b) => a + b) / alphabets.length,
    alphabets(length) {
      if (length === alphabets.length) return alphabets;
      throw new InputError(`${name} holds patterns of ${alphabets.length} entries, not ${length}.`);
    },
    faces(points, { random }) {
      let end = 0;
      const parts = factors.map(({ shape, length }, i) => {
        const start = end;
        end += embeddings[i].dimensions;
        const own = Matrix.generate(points.rows, end - start, (j, k) => points.get(j, start + k));
        const distinct = own.selectRows([...new Set(findFirstCopies(own.toRows()))]);
        return shape.faces(distinct, { length, random, dead: [] });
      });
      const isReady = parts.every((part): part is Faces => !(part instanceof Promise));
      return isReady ? join(parts) : Promise.all(parts.map(async (part) => part)).then(join);
    },
  };
}
