import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { checkNumber, checkVector } from "./checks.js";

/** A seeded stream of random numbers. */
export interface Random {
  /** Uniform on [0, 1). */
  uniform(): number;
  /** Normal, with mean 0 and variance 1. */
  normal(): number;
  /** Uniform on the integers from 0 to `count` − 1. */
  integer(count: number): number;
  /** `size` different integers from 0 to `count` − 1, in random order. */
  sample(count: number, size: number): Int32Array;
  /** The position in the stream, for {@link restoreRandom}. */
  state(): number[];
}

/** Four well-mixed words from a seed and its labels, so that close seeds give unrelated streams. */
function hashWords(seed: number, labels: readonly (number | string)[]): number[] {
  checkNumber("seed", seed, { min: 0, max: Number.MAX_SAFE_INTEGER, integer: true });
  const text = JSON.stringify([seed, ...labels]);
  return [0x243f6a88, 0x13198a2e, 0x299f31d0, 0x452821e6].map((word) => {
    for (let i = 0; i < text.length; i++) {
      word = Math.imul(word ^ text.charCodeAt(i), 0x85ebca6b);
      word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
      word ^= word >>> 16;
    }
    return word;
  });
}

/**
 * The stream of a seed. Each list of labels gives an independent stream of the same seed.
 * @example
 * ```ts
 * import { createRandom } from "@spikehedron/linalg";
 *
 * console.log(createRandom(7).normal() === createRandom(7).normal()); // → true
 * ```
 */
export function createRandom(seed: number, ...labels: (number | string)[]): Random {
  return restoreRandom(hashWords(seed, labels));
}

/** A seed from 0 to 2³² − 1 for one part of a job, named by its labels. */
export function deriveSeed(seed: number, ...labels: (number | string)[]): number {
  return hashWords(seed, labels)[0] >>> 0;
}

/** Continues a stream from its {@link Random.state}. */
export function restoreRandom(state: readonly number[]): Random {
  const generator = xoroshiro128plusFromState([...checkVector("state", state, 4)]);
  const uniform = (): number => uniformFloat64(generator);
  const integer = (count: number): number =>
    uniformInt(generator, 0, checkNumber("count", count, { min: 1, integer: true }) - 1);
  return {
    uniform,
    integer,
    // Box–Muller. Its second value is dropped, so that the generator is the only state.
    normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
    sample(count, size) {
      checkNumber("count", count, { min: 0, integer: true });
      checkNumber("size", size, { min: 0, max: count, integer: true });
      const pool = new Int32Array(count);
      for (let i = 0; i < count; i++) pool[i] = i;
      for (let i = 0; i < size; i++) {
        const j = i + integer(count - i);
        [pool[i], pool[j]] = [pool[j], pool[i]];
      }
      return pool.slice(0, size);
    },
    state: () => [...generator.getState()],
  };
}
