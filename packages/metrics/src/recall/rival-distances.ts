/** How a cue c and its answer a stand to each stored pattern b, over the cue's known entries. */
export interface Distances {
  /** d(c, b) − d(c, a). */
  readonly leads: Float64Array;
  /** d(a, b). */
  readonly gaps: Float64Array;
}

/**
 * Prepares patterns for measuring {@link Distances}. Symbols are counted against the first pattern,
 * and then corrected where each other one differs from it, so sparse patterns cost little.
 * @param symbols - For each entry, the number of its symbols, or 0 for a plain number.
 */
export function createDistances(
  rows: readonly Float64Array[],
  symbols: Float64Array,
): (cue: Float64Array, answer: Float64Array) => Distances {
  const [first] = rows;
  const entries = Int32Array.from(symbols.keys());
  const symbolic = entries.filter((i) => symbols[i] > 0);
  const plain = entries.filter((i) => !(symbols[i] > 0));
  const changes = rows.map((row) => differing(symbolic, row, first));

  return (cue, answer) => {
    const numbers = plain.filter((i) => !Number.isNaN(cue[i]));
    const base = countChanges(symbolic, cue, answer, answer, first);
    const [leads, gaps] = [new Float64Array(rows.length), new Float64Array(rows.length)];
    rows.forEach((row, b) => {
      const counted = countChanges(changes[b], cue, answer, first, row);
      const summed = sumSquares(numbers, cue, answer, row);
      leads[b] = base.lead + counted.lead + summed.lead;
      gaps[b] = base.gap + counted.gap + summed.gap;
    });
    return { leads, gaps };
  };
}

function differing(entries: Int32Array, a: Float64Array, b: Float64Array): Int32Array {
  const found = new Int32Array(entries.length);
  let count = 0;
  for (let at = 0; at < entries.length; at++) {
    found[count] = entries[at];
    count += +(a[entries[at]] !== b[entries[at]]);
  }
  return found.slice(0, count);
}

/** How the distances to the cue and to the answer grow as these symbols go `from` → `to`. */
function countChanges(
  entries: Int32Array,
  cue: Float64Array,
  answer: Float64Array,
  from: Float64Array,
  to: Float64Array,
): { lead: number; gap: number } {
  let lead = 0;
  let gap = 0;
  for (let at = 0; at < entries.length; at++) {
    const i = entries[at];
    if (Number.isNaN(cue[i])) continue;
    lead += +(cue[i] !== to[i]) - +(cue[i] !== from[i]);
    gap += +(answer[i] !== to[i]) - +(answer[i] !== from[i]);
  }
  return { lead, gap };
}

function sumSquares(
  entries: Int32Array,
  cue: Float64Array,
  answer: Float64Array,
  rival: Float64Array,
): { lead: number; gap: number } {
  let lead = 0;
  let gap = 0;
  for (let at = 0; at < entries.length; at++) {
    const i = entries[at];
    const step = answer[i] - rival[i];
    lead += step * (cue[i] - rival[i] + (cue[i] - answer[i]));
    gap += step * step;
  }
  return { lead, gap };
}
