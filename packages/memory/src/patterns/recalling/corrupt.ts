import { createRandom, InputError, type Random } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { WiredNetwork } from "../../wiring/wired-network.js";

/** How to damage a pattern. Each share is rounded to a whole number of entries. */
export interface Corruption {
  /**
   * The share of entries to make wrong: another symbol, a coordinate's opposite, or a real value
   * mirrored at the patterns' mean.
   */
  readonly flip?: number;
  /** The share of entries to make unknown. */
  readonly erase?: number;
  /** The standard deviation of normal noise to add to real values, in their own units. */
  readonly noise?: number;
  /** The share of the bits that are +1 to move to other places. It suits sparse patterns. */
  readonly move?: number;
  /** Damages only this many entries at the start, such as a key, and counts the shares in them. */
  readonly within?: number;
  /** 0 by default. */
  readonly seed?: number;
}

/** A damaged copy of a pattern or cue. Entries that are unknown already stay so. */
export function corrupt(
  { embedding, codec }: Pick<WiredNetwork, "embedding" | "codec">,
  pattern: ArrayLike<number>,
  { flip = 0, erase = 0, noise = 0, move = 0, within, seed = 0 }: Corruption,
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
  const { alphabets } = embedding;
  if (checkNumber("noise", noise, { min: 0 }) > 0) {
    if (!alphabets.includes(null)) {
      const message = "Noise on a cue needs real values. Flip bits and symbols instead.";
      throw new InputError(message);
    }
    for (let i = 0; i < length; i++) if (!alphabets[i]) cue[i] += noise * random.normal();
  }
  if (checkNumber("move", move, share) > 0) {
    if (!alphabets.every((alphabet) => alphabet?.symbols.join() === "-1,1")) {
      throw new InputError("move needs bits of ±1. Flip or erase entries instead.", {
        parameter: "move",
      });
    }
    moveBits(cue.subarray(0, length), move, random);
  }
  const flipped = Math.round(flip * length);
  const damaged = Math.min(length, flipped + Math.round(erase * length));
  // A key has a stream of its own. Changing it would change what a published seed gives.
  const places = length < cue.length ? createRandom(seed, "key") : random;
  places.sample(length, damaged).forEach((entry, order) => {
    const symbols = alphabets[entry]?.symbols;
    if (order >= flipped) cue[entry] = NaN;
    else if (!symbols) cue[entry] = 2 * (codec.extent?.center[entry] ?? 0) - cue[entry];
    else if (symbols.includes(cue[entry])) {
      const others = symbols.filter((symbol) => symbol !== cue[entry]);
      cue[entry] = others[random.integer(others.length)];
    }
  });
  return cue;
}

/** Turns a share of the bits that are on off, and as many others on. */
function moveBits(bits: Float64Array, share: number, random: Random): void {
  const [on, off] = [1, -1].map((value) => [...bits.keys()].filter((i) => bits[i] === value));
  const count = Math.min(off.length, Math.round(share * on.length));
  for (const from of random.sample(on.length, count)) bits[on[from]] = -1;
  for (const to of random.sample(off.length, count)) bits[off[to]] = 1;
}
