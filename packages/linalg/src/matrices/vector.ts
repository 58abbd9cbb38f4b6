import { checkLength } from "../checks.js";

/** a · b. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a.length !== b.length) checkLength("b, like a,", b, a.length);
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The Euclidean length of `a`. */
export function norm(a: ArrayLike<number>): number {
  return Math.sqrt(dot(a, a));
}

/** Adds `scale` · x to `target`, in place. */
export function addScaled(target: Float64Array, scale: number, x: ArrayLike<number>): void {
  if (target.length !== x.length) checkLength("x, like the target,", x, target.length);
  for (let i = 0; i < target.length; i++) target[i] += scale * x[i];
}

/** The largest absolute value in `a`, or 0 if it is empty. */
export function largestMagnitude(a: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i]));
  return largest;
}
