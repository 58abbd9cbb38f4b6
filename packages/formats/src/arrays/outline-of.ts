import { InputError } from "@spikehedron/linalg";
import type { LazyArray, Outline } from "./nd-array.js";

/**
 * An array's kind and shape, from its header if that tells them. One that is damaged or too large
 * may well be the patterns, so it counts as numbers of an unknown shape.
 */
export function outlineOf(lazy: LazyArray): Outline {
  try {
    const outline = lazy.outline?.();
    if (outline) return outline;
    const array = lazy();
    if ("refusal" in array) return { kind: "other" };
    return { kind: "data" in array ? "numbers" : "text", shape: array.shape };
  } catch (error) {
    if (error instanceof InputError) return { kind: "numbers" };
    throw error;
  }
}
