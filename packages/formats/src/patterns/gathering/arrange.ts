import { InputError } from "@spikehedron/linalg";
import { offsetsOf, product, stridesOf } from "../../arrays/nd-array.js";
import { checkLimit, limits } from "../../limits.js";
import { counted } from "../../wording.js";
import type { ReadContext } from "../read-context.js";
import type { Source } from "./source.js";

/** A file's array, cut into patterns. */
export interface Arrangement {
  readonly count: number;
  readonly dimensions: readonly number[];
  readonly transposed: boolean;
  readonly labels?: readonly string[];
  /** Copies pattern `index` into `target`. */
  copy(index: number, target: Float64Array): void;
  /** Where an entry is, in the terms of the file. */
  place(index: number, entry: number): string;
}

/** Decides which axis counts the patterns. */
export function arrange(source: Source, context: ReadContext): Arrangement {
  const { shape, data } = source.array;
  if (data.length === 0) throw new InputError("it holds no values.");
  const axis = countingAxis(source, context);
  const strides = stridesOf(source.array);
  const others = (values: readonly number[]): number[] => values.filter((_, i) => i !== axis);
  const count = axis === undefined ? 1 : shape[axis];
  const stride = axis === undefined ? 0 : strides[axis];
  const squeezed = others(shape).filter((length) => length > 1);
  const dimensions = squeezed.length > 0 ? squeezed : [1];
  checkLimit(count, limits.patterns, "patterns");
  checkCueSize(dimensions, shape, context);

  const transposed = axis !== undefined && axis > 0;
  const labels = [
    transposed ? source.columnLabels : undefined,
    source.lines && transposed ? undefined : source.labels,
  ];
  let offsets: Int32Array | undefined;
  const offsetTable = (): Int32Array => (offsets ??= offsetsOf(others(shape), others(strides)));
  return {
    count,
    dimensions,
    transposed,
    labels: labels.find((list) => list?.length === count),
    copy(index, target) {
      const table = offsetTable();
      for (let j = 0; j < table.length; j++) target[j] = data[index * stride + table[j]];
    },
    place(index, entry) {
      const at = index * stride + offsetTable()[entry];
      const indices = shape.map((length, i) => Math.floor(at / strides[i]) % length);
      return source.lines
        ? `line ${source.lines[indices[0]]}, entry ${indices[1] + 1}`
        : `entry [${indices.join(", ")}]`;
    },
  };
}

/** The axis that counts the patterns, or undefined if the whole array is one. */
function countingAxis(source: Source, context: ReadContext): number | undefined {
  const { shape, columnMajor } = source.array;
  const last = shape.length - 1;
  if (source.scale === "brightness") return shape.length >= 3 ? 0 : undefined;
  if (shape.length < 2 || context.onePerFile) return undefined;
  if (context.transpose !== undefined) return context.transpose ? last : 0;

  const size = product(shape);
  if (context.length !== undefined) {
    const [fitsFirst, fitsLast] = [0, last].map((axis) => size / shape[axis] === context.length);
    if (fitsLast && context.convention?.transposed) return last;
    if (fitsFirst) return 0;
    if (size === context.length && isOneCue(shape, context)) return undefined;
  } else if (shape.length === 2 && shape[1] === 1 && context.symbols !== null) {
    return undefined;
  }
  if (!source.writer || !columnMajor || shape.length === 2) return 0;

  // MATLAB stacks pictures along the last axis, and numpy along the first. Most are square.
  const [squareFirst, squareLast] = [shape[0] === shape[1], shape[1] === shape[2]];
  if (source.writer === "scipy" ? squareLast || !squareFirst : squareLast && !squareFirst) return 0;
  if (source.writer === "MATLAB" && squareFirst && !squareLast) return last;
  throw new InputError(
    `its ${shape.join("×")} array may hold ${counted(shape[last], "pattern")} along the last axis, ` +
      `or ${shape[0]} along the first. Add --transpose for the last, or --no-transpose for the first.`,
  );
}

// A column, or a table with the shape of the stored pictures. Several short rows are not one cue.
function isOneCue(shape: readonly number[], { convention }: ReadContext): boolean {
  const squeezed = shape.filter((length) => length > 1);
  const stored = convention?.dimensions ?? [];
  const isSquare = squeezed.length === 2 && squeezed[0] === squeezed[1];
  return (
    squeezed.length === 1 || squeezed.join() === stored.join() || (stored.length === 1 && isSquare)
  );
}

function checkCueSize(
  dimensions: readonly number[],
  shape: readonly number[],
  context: ReadContext,
): void {
  const { length, convention } = context;
  if (length === undefined || !convention) return;
  if (fitTogether(dimensions, convention.dimensions)) return;
  const advice =
    shape.length > 1 && product(shape.slice(0, -1)) === length && product(dimensions) !== length
      ? "If each column is a cue, add --transpose."
      : dimensions.length === 2 && convention.dimensions.length === 2
        ? `Give cues of that size, or add --resize ${convention.dimensions.toReversed().join("x")}.`
        : "Give cues of that size, with ? for an unknown entry.";
  throw new InputError(
    `its cues have ${dimensions.join("×")} entries, but the stored patterns have ${convention.dimensions.join("×")}. ${advice}`,
  );
}

/** Whether patterns of two shapes can be compared: the shapes are equal, or one is the other flat. */
export function fitTogether(a: readonly number[], b: readonly number[]): boolean {
  return a.length === 1 || b.length === 1 ? product(a) === product(b) : a.join() === b.join();
}
