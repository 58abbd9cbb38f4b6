import type { Matrix } from "@spikehedron/linalg";

/** Row i is `signs[i]` times row `firsts[groupOf[i]]`. */
export interface Groups {
  readonly groupOf: Int32Array;
  readonly signs: Int8Array;
  readonly firsts: readonly number[];
}

/** Each row in a group of its own. */
export function singletons(count: number): Groups {
  const firsts = Array.from({ length: count }, (_, i) => i);
  return { groupOf: new Int32Array(firsts), signs: new Int8Array(count).fill(1), firsts };
}

/** Groups the rows that are equal or opposite in float32, in one pass over the matrix. */
export function groupRows({ rows, cols, data }: Matrix): Groups {
  const groupOf = new Int32Array(rows);
  const signs = new Int8Array(rows).fill(1);
  const firsts: number[] = [];
  // Such rows have equal or opposite projections on any direction, and others almost never do.
  const direction = Float64Array.from({ length: cols }, (_, k) => Math.sin((k + 1) ** 2));
  const projections = new Float64Array(rows);
  const firstByProjection = new Map<number, number>();
  for (let i = 0; i < rows; i++) {
    const projection = (projections[i] = project(data, i * cols, direction));
    const first = firstByProjection.get(Math.abs(projection)) ?? i;
    const sign = projection === projections[first] ? 1 : -1;
    if (first !== i && isMultiple(data, i * cols, first * cols, cols, sign)) {
      groupOf[i] = groupOf[first];
      signs[i] = sign;
    } else {
      groupOf[i] = firsts.push(i) - 1;
      firstByProjection.set(Math.abs(projection), i);
    }
  }
  return { groupOf, signs, firsts };
}

function project(data: Float64Array, start: number, direction: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < direction.length; k++) sum += Math.fround(data[start + k]) * direction[k];
  return sum;
}

function isMultiple(
  data: Float64Array,
  a: number,
  b: number,
  length: number,
  sign: number,
): boolean {
  for (let k = 0; k < length; k++) {
    if (Math.fround(data[a + k]) !== sign * Math.fround(data[b + k])) return false;
  }
  return true;
}
