import type { Shape } from "../shape.js";

/** What the shapes for real values share: each entry is a plain coordinate. */
export const realValues: Pick<Shape, "alphabets" | "randomPattern"> = {
  alphabets: (length) => Array.from({ length }, () => null),
  randomPattern: (length, random) => Float64Array.from({ length }, () => random.normal()),
};
