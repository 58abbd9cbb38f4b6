import { InputError, Matrix } from "@spikehedron/linalg";
import { embed } from "../embedding.js";
import { findFirstCopies } from "../first-copies.js";
import { createPolytope, multiplyPolytopes, type Polytope } from "../polytopes/polytope.js";
import type { Faces, Shape } from "../shape.js";

/** One factor of a {@link product}. */
export interface Factor {
  /** Its shape. */
  readonly shape: Shape;
  /** How many entries of each pattern it holds. */
  readonly length: number;
}

/**
 * The product of shapes: the first entries of a pattern lie on the first, and so on. It keeps the
 * factors' decoders if all of them give some, and their reset if they agree on it.
 */
export function product(...factors: readonly Factor[]): Shape {
  if (factors.length === 0) throw new InputError("A product needs one or more factors.");
  const embeddings = factors.map(({ shape, length }) => embed(shape, length));
  const alphabets = embeddings.flatMap((embedding) => embedding.alphabets);
  const name = factors.map(({ shape, length }) => `${shape.name}[${length}]`).join(" × ");
  const neurons = factors.map(({ shape, length }) => (shape.neuronsPerEntry ?? 2) * length);
  return {
    name,
    open: factors.some(({ shape }) => shape.open),
    neuronsPerEntry: neurons.reduce((a, b) => a + b) / alphabets.length,
    alphabets(length) {
      if (length === alphabets.length) return alphabets;
      throw new InputError(`${name} holds patterns of ${alphabets.length} entries, not ${length}.`);
    },
    faces(points, context) {
      let end = 0;
      const ownPoints = embeddings.map(({ dimensions }) => {
        const start = end;
        end += dimensions;
        const own = Matrix.generate(points.rows, dimensions, (j, k) => points.get(j, start + k));
        return own.selectRows([...new Set(findFirstCopies(own.toRows()))]);
      });
      const build = (dead: readonly number[][]): (Faces | Promise<Faces>)[] =>
        factors.map(({ shape, length }, i) =>
          shape.faces(ownPoints[i], { ...context, length, dead: dead[i] ?? [] }),
        );
      const join = (parts: readonly Faces[]): Faces => joinFaces(factors, parts);
      // Which factor a dead neuron belongs to is known only once the faces have been counted.
      return whenReady(build([]), (parts) =>
        context.dead.length === 0
          ? join(parts)
          : whenReady(build(shareOut(context.dead, parts)), join),
      );
    },
  };
}

/** Stays synchronous if the factors are, since random vertices need that. */
function whenReady(
  parts: readonly (Faces | Promise<Faces>)[],
  next: (parts: readonly Faces[]) => Faces | Promise<Faces>,
): Faces | Promise<Faces> {
  const isReady = parts.every((part): part is Faces => !(part instanceof Promise));
  return isReady ? next(parts) : Promise.all(parts.map(async (part) => part)).then(next);
}

/** Each factor's own neurons among these, counted from its first. */
function shareOut(neurons: readonly number[], parts: readonly Faces[]): number[][] {
  let end = 0;
  return parts.map((part) => {
    const start = end;
    end += createPolytope(part).encoders.rows;
    return neurons.filter((i) => i >= start && i < end).map((i) => i - start);
  });
}

function joinFaces(factors: readonly Factor[], parts: readonly Faces[]): Faces {
  const coded = factors.find((_, i) => parts[i].code);
  if (coded) {
    throw new InputError(`${coded.shape.name} has a code, so it cannot be a factor of a product.`);
  }
  const resets = [...new Set(parts.flatMap(({ reset }) => reset ?? []))];
  if (resets.length > 1) {
    throw new InputError(
      `The factors of a product share one reset, but these ask for ${resets.join(" and ")}. ` +
        "Give them the same reset, or none.",
    );
  }
  const polytopes = parts.map(createPolytope);
  const decoders = joinDecoders(factors, parts, polytopes);
  return { ...multiplyPolytopes(polytopes), decoders, reset: resets[0] };
}

/** The factors' decoders along the diagonal, if they give any. */
function joinDecoders(
  factors: readonly Factor[],
  parts: readonly Faces[],
  polytopes: readonly Polytope[],
): Matrix | undefined {
  const giver = factors.find((_, i) => parts[i].decoders);
  if (!giver) return undefined;
  const neurons = polytopes.reduce((sum, { encoders }) => sum + encoders.rows, 0);
  let start = 0;
  const rows = parts.flatMap(({ decoders }, i) => {
    const { name } = factors[i].shape;
    if (!decoders) {
      throw new InputError(
        `${giver.shape.name} gives its own decoders and ${name} does not, so they cannot be ` +
          "factors of one product. Use factors that all give decoders, or that all leave them to the rule.",
      );
    }
    const own = Matrix.from(decoders, `The decoders of ${name}`);
    const { rows: faces, cols: dimensions } = polytopes[i].encoders;
    if (own.rows !== dimensions || own.cols !== faces) {
      throw new InputError(`The decoders of ${name} must be ${dimensions}×${faces}.`);
    }
    const wide = own.toRows().map((row) => {
      const padded = new Float64Array(neurons);
      padded.set(row, start);
      return padded;
    });
    start += faces;
    return wide;
  });
  return Matrix.from(rows);
}
