import { createRandom } from "@spikehedron/linalg";

/** Makes a cue. The same seed gives every contender with this many symbols the same one. */
export type Damage = (pattern: Float64Array, symbols: number, seed: number) => Float64Array;

/** Gives a share of the entries another symbol. */
export function flipped(share: number): Damage {
  return (pattern, symbols, seed) => {
    const random = createRandom(seed);
    const cue = pattern.slice();
    for (const k of random.sample(cue.length, Math.round(share * cue.length))) {
      cue[k] = symbols === 2 ? -cue[k] : (cue[k] + 1 + random.integer(symbols - 1)) % symbols;
    }
    return cue;
  };
}

/** Moves a share of the bits that are on to places that are off. */
export function moved(share: number): Damage {
  return (pattern, _, seed) => {
    const random = createRandom(seed);
    const cue = pattern.slice();
    const [on, off] = [1, -1].map((bit) => [...cue.keys()].filter((k) => cue[k] === bit));
    for (const places of [on, off]) {
      for (const i of random.sample(places.length, Math.round(share * on.length)))
        cue[places[i]] *= -1;
    }
    return cue;
  };
}
