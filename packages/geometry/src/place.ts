import {
  createRandom,
  InputError,
  Matrix,
  SparseMatrix,
  type MatrixLike,
} from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { blocksOf, type Block } from "./polytopes/blocks.js";
import { unboundedDimensions, vertexTest } from "./polytopes/closure.js";
import { withRepeatedPatterns, type Code } from "./codes/code.js";
import { judgeCode } from "./codes/judge-code.js";
import { embed, type Embedding } from "./embedding.js";
import { findFirstCopies } from "./first-copies.js";
import { overCapacity } from "./over-capacity.js";
import { contacts, createPolytope, type Contact, type Polytope } from "./polytopes/polytope.js";
import { blame, type Problem } from "./problem.js";
import type { OnProgress } from "./progress.js";
import type { Shape } from "./shape.js";

/** Options of {@link place}. */
export interface PlaceOptions {
  /** For shapes with random faces. 0 by default. */
  readonly seed?: number;
  /** Neurons that never fire. */
  readonly dead?: readonly number[];
  /** Hears of the progress of long steps. */
  readonly onProgress?: OnProgress;
}

/** Patterns on a shape: all that a learning rule needs. */
export interface Placement {
  /** Between patterns and latent points. */
  readonly embedding: Embedding;
  /** The faces. */
  readonly polytope: Polytope;
  /** The polytope's smallest factors. */
  readonly blocks: readonly Block[];
  /** The patterns, one per row. */
  readonly patterns: Matrix;
  /** For each pattern, the index of the first one that equals it. */
  readonly firstCopies: readonly number[];
  /** Xᵀ: the patterns as latent points, one per row. */
  readonly points: Matrix;
  /** H: for each pattern, the living neurons whose faces it lies on. */
  readonly active: readonly (readonly number[])[];
  /** The neurons that never fire. */
  readonly dead: readonly number[];
  /** The shape's own decoders, if it offers them. */
  readonly decoders?: Matrix;
  /** The shape's own reset, if it offers one. */
  readonly reset?: number;
  /** Why the shape cannot hold the patterns, whatever the rule. Empty when it can. */
  readonly problems: readonly Problem[];
  /** What may surprise. */
  readonly warnings?: readonly Problem[];
  /** The shape's code, if it has one, with a row of `active` for each pattern. */
  readonly code?: Code;
}

/**
 * Puts patterns, one per row, on a shape, and finds the faces that each lies on.
 * @example
 * ```ts
 * import { cube, place } from "@spikehedron/geometry";
 *
 * // On a cube of 3 bits, neuron k stands for +1 in bit k, and neuron 3 + k for −1.
 * const { active } = await place(cube(), [[1, -1, 1]]);
 * console.log(active[0]); // → [ 0, 2, 4 ]
 * ```
 */
export function place(
  shape: Shape,
  patterns: MatrixLike,
  { seed, dead }?: PlaceOptions,
): Promise<Placement>;
export async function place(
  shape: Shape,
  patterns: MatrixLike,
  options: PlaceOptions = {},
): Promise<Placement> {
  const { seed = 0, dead = [], onProgress } = options;
  const given = Matrix.from(patterns, "patterns");
  const rows = given.toRows();
  const length = rows[0]?.length;
  if (!length) throw new InputError("patterns is empty. Give one or more patterns, one per row.");
  const embedding = embed(shape, length);
  const encoded = new Matrix(rows.length, embedding.dimensions);
  rows.forEach((row, i) => encoded.row(i).set(embedding.encode(row, `patterns[${i}]`)));
  const firstCopies = findFirstCopies(rows);
  const distinct = encoded.selectRows([...new Set(firstCopies)]);
  const random = createRandom(seed, "faces");
  const faces = await shape.faces(distinct, { length, dead, random, onProgress });
  const code = faces.code && withRepeatedPatterns(faces.code, firstCopies);
  const points = code ? SparseMatrix.from(code.active).toDense() : encoded;
  const polytope = createPolytope(faces);
  const { rows: neurons, cols: dimensions } = polytope.encoders;
  const decoders = faces.decoders && Matrix.from(faces.decoders, "The shape's decoders");
  if (dimensions !== points.cols) {
    throw new InputError(
      `The encoders of ${shape.name} have ${dimensions} columns, but its alphabets take ` +
        `${points.cols} latent dimensions. They must agree.`,
    );
  }
  if (decoders && (decoders.rows !== dimensions || decoders.cols !== neurons)) {
    throw new InputError(`The decoders of ${shape.name} must be ${dimensions}×${neurons}.`);
  }
  dead.forEach((i) => checkNumber("A dead neuron", i, { min: 0, max: neurons - 1, integer: true }));
  const met = contacts(polytope, points);
  const touched = met.map(({ faces }) => faces);
  const verdict =
    code && judgeCode({ embedding, polytope, code, patterns: given, points }, encoded);
  const faults = verdict?.problems.length ? verdict.problems : findProblems(shape, polytope, met);
  let blocks: Block[] | undefined;
  const isDead = new Set(dead);
  return {
    embedding,
    polytope,
    get blocks() {
      return (blocks ??= [...blocksOf(polytope)]);
    },
    patterns: areEqual(given, points) ? points : new Matrix(given.rows, length, given.data.slice()),
    firstCopies,
    points,
    active: isDead.size ? touched.map((list) => list.filter((i) => !isDead.has(i))) : touched,
    dead,
    decoders,
    reset: faces.reset,
    problems: [...overCapacity(shape, given), ...faults],
    warnings: verdict?.warnings,
    code,
  };
}

/** Patterns that are their own latent points need to be held only once. */
function areEqual({ data: a }: Matrix, { data: b }: Matrix): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length && at === b.length;
}

function findProblems(shape: Shape, polytope: Polytope, met: readonly Contact[]): Problem[] {
  const open = shape.open ? [] : unboundedDimensions(polytope);
  if (open.length > 0) {
    const message =
      `The shape ${shape.name} is unbounded in latent dimensions ${open.slice(0, 8).join(", ")}` +
      `${open.length > 8 ? ", …" : ""}: nothing stops the activity there. Add faces that close it.`;
    return [{ code: "unbounded", message, patterns: [] }];
  }
  const isVertex = shape.open ? (faces: number[]) => faces.length > 0 : vertexTest(polytope);
  const outside: number[] = [];
  const loose: number[] = [];
  met.forEach(({ faces, isInside }, i) => {
    if (!isInside) outside.push(i);
    else if (!isVertex(faces)) loose.push(i);
  });
  const cure = "Move each to a vertex, to 6 digits or more, or change the faces.";
  return [
    blame("outside", outside, `outside the shape ${shape.name}. ${cure}`),
    blame("off-vertex", loose, `not at a vertex of the shape ${shape.name}. ${cure}`),
  ].filter(({ patterns }) => patterns.length > 0);
}
