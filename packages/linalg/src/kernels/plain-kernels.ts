import type { Kernels } from "./kernels.js";
import type { View } from "./view.js";

/** Row i of A times row j of B, over the first `depth` columns. */
function dotRows(a: View, i: number, b: View, j: number, depth: number): number {
  let sum = 0;
  for (let k = 0, atA = a.at(i, 0), atB = b.at(j, 0); k < depth; k++) {
    sum += a.data[atA + k * a.colStep] * b.data[atB + k * b.colStep];
  }
  return sum;
}

/** The bits that are on in both row i of A and row j of B. */
function sharedBits(a: View, i: number, b: View, j: number, depth: number): number {
  let count = 0;
  for (let k = 0; k < depth; k++) {
    // Each round clears the lowest bit that is on.
    for (let both = a.data[a.at(i, k)] & b.data[b.at(j, k)]; both !== 0; both &= both - 1) count++;
  }
  return count;
}

function addingEach(ofRows: typeof dotRows): Kernels["addProducts"] {
  return (c, scale, a, b, lowerOnly = false) => {
    for (let i = 0; i < c.rows; i++) {
      const end = lowerOnly ? i + 1 : c.cols;
      for (let j = 0; j < end; j++) c.data[c.at(i, j)] += scale * ofRows(a, i, b, j, a.cols);
    }
  };
}

/** The definitions as plain loops: the reference, the fallback, and the quickest for tiny sizes. */
export const plainKernels: Kernels = {
  addProducts: addingEach(dotRows),
  addSharedBits: addingEach(sharedBits),
  substitute(lower, x) {
    for (let j = 0; j < x.rows; j++) {
      for (let i = 0; i < lower.rows; i++) {
        const at = x.at(j, i);
        x.data[at] = (x.data[at] - dotRows(lower, i, x, j, i)) / lower.data[lower.at(i, i)];
      }
    }
  },
};
