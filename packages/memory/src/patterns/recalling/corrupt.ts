import type { Embedding } from "@spikehedron/geometry";
import { createRandom, InputError } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";

/** How to damage a pattern. Each share is rounded to a whole number of entries. */
export interface Corruption {
  /** The share of entries to make wrong: another symbol, or a coordinate's opposite. */
  readonly flip?: number;
  /** The share of entries to make unknown. */
  readonly erase?: number;
  /** Damages only this many entries at the start, such as a key, and counts the shares in them. */
  readonly within?: number;
  /** 0 by default. */
  readonly seed?: number;
}

/** A damaged copy of a pattern or cue. Entries that are unknown already stay so. */
export function corrupt(
  embedding: Embedding,
  pattern: ArrayLike<number>,
  { flip = 0, erase = 0, within, seed = 0 }: Corruption,
): Float64Array {
  embedding.encodeCue(pattern, "pattern");
  const share = { min: 0, max: 1 };
  if (checkNumber("flip", flip, share) + checkNumber("erase", erase, share) > 1) {
    throw new InputError(`flip and erase add up to ${flip + erase}. Keep their sum at 1 or less.`);
  }
  const cue = new Float64Array(pattern);
  const length = checkNumber("within", within ?? cue.length, {
    min: 0,
    max: cue.length,
    integer: true,
  });
  const random = createRandom(seed, "corrupt");
  const flipped = Math.round(flip * length);
  const damaged = Math.min(length, flipped + Math.round(erase * length));
  random.sample(length, damaged).forEach((entry, order) => {
    const symbols = embedding.alphabets[entry]?.symbols;
    if (order >= flipped) cue[entry] = NaN;
    else if (!symbols) cue[entry] *= -1;
    else if (symbols.includes(cue[entry])) {
      const others = symbols.filter((symbol) => symbol !== cue[entry]);
      cue[entry] = others[random.integer(others.length)];
    }
  });
  return cue;
}
