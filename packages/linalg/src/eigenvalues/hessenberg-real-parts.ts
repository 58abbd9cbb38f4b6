import type { Matrix } from "../matrices/matrix.js";
import { largestMagnitude } from "../matrices/vector.js";

/** QR steps without a deflation, after which the shifts are disturbed to break a cycle. */
const PATIENCE = 10;

/**
 * The real parts of the eigenvalues of an upper Hessenberg matrix, which is overwritten. This is
 * Francis's double-shift QR. ml-matrix has one too, but on some rotations it never ends.
 */
export function hessenbergRealParts({ rows: n, data: h }: Matrix): number[] {
  const rounding = Number.EPSILON * largestMagnitude(h);
  const parts: number[] = [];
  for (let last = n - 1, steps = 0; last >= 0;) {
    // The tolerance doubles whenever patience runs out, so that the loop always ends.
    const negligible = rounding * 2 ** Math.floor(steps / PATIENCE);
    let first = last;
    while (first > 0 && Math.abs(h[first * n + first - 1]) > negligible) first--;
    if (first > 0) h[first * n + first - 1] = 0;
    const corner = last * n + last;
    if (first === last) {
      parts.push(h[corner]);
    } else {
      // The eigenvalues of the last 2 × 2 block are mean ± √discriminant.
      const mean = (h[corner - n - 1] + h[corner]) / 2;
      const discriminant = (h[corner] - mean) ** 2 + h[corner - n] * h[corner - 1];
      if (first < last - 1) {
        const nudge = ++steps % PATIENCE === 0 ? Math.abs(h[corner - 1]) : 0;
        chaseBulge(h, n, first, last, mean + nudge, discriminant);
        continue;
      }
      const root = Math.sqrt(Math.max(discriminant, 0));
      parts.push(mean + root, mean - root);
    }
    last = first - 1;
    steps = 0;
  }
  return parts;
}

/** One QR step on rows and columns `first` to `last`, with the shifts mean ± √discriminant. */
function chaseBulge(
  h: Float64Array,
  n: number,
  first: number,
  last: number,
  mean: number,
  discriminant: number,
): void {
  // (x, y, z) starts as the first column of (H − mean)² − discriminant.
  const top = first * n + first;
  let x = (h[top] - mean) ** 2 + h[top + 1] * h[top + n] - discriminant;
  let y = h[top + n] * (h[top] - mean + (h[top + n + 1] - mean));
  let z = h[top + n] * h[top + 2 * n + 1];
  for (let k = first; k < last; k++) {
    // The last reflection has only two rows. Its z is 0, and stands on the second.
    const third = k + 2 <= last ? 2 : 1;
    if (k > first) {
      const at = k * n + k - 1;
      x = h[at];
      y = h[at + n];
      z = third === 2 ? h[at + 2 * n] : 0;
    }
    const length = (x < 0 ? -1 : 1) * Math.hypot(x, y, z);
    if (length === 0) continue;
    // The reflection I − β v vᵀ with v = (1, v₁, v₂) takes (x, y, z) to (−length, 0, 0).
    const beta = (x + length) / length;
    const [v1, v2] = [y / (x + length), z / (x + length)];
    const reflect = (start: number, end: number, step: number, gap: number): void => {
      for (let at = start; at <= end; at += step) {
        const share = beta * (h[at] + v1 * h[at + gap] + v2 * h[at + third * gap]);
        h[at] -= share;
        h[at + gap] -= share * v1;
        h[at + third * gap] -= share * v2;
      }
    };
    reflect(k * n + Math.max(first, k - 1), k * n + last, 1, n);
    reflect(first * n + k, Math.min(k + 3, last) * n + k, n, 1);
    if (k > first) h[(k + 1) * n + k - 1] = h[(k + third) * n + k - 1] = 0;
  }
}
