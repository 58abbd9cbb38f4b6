import type { Shape } from "@spikehedron/geometry";
import { InputError } from "@spikehedron/linalg";
import type { Symbols } from "../read-context.js";

/** The symbols that all entries of a shape's patterns share; null if there are none such. */
export function symbolsOf(shape: Pick<Shape, "alphabets">, length: number): Symbols {
  try {
    const alphabets = [...new Set(shape.alphabets(length))];
    const spellings = new Set(alphabets.map((alphabet) => alphabet?.symbols.join()));
    return spellings.size === 1 ? (alphabets[0]?.symbols ?? null) : null;
  } catch (error) {
    // The shape takes no patterns of this length, which `store` will say.
    if (error instanceof InputError) return null;
    throw error;
  }
}
