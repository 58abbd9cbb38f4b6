/** One of the things that a control offers. */
export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly hint?: string;
}

export const RULES: readonly Choice<string>[] = [
  { value: "hebbian", label: "Hebbian", hint: "Wires together what fires together." },
  { value: "pseudoinverse", label: "Pseudoinverse", hint: "Cancels what patterns share." },
  { value: "optimized", label: "Optimized", hint: "Solves for weights that hold each pattern." },
];

/** The shapes whose patterns are black and white. */
export const PICTURE_SHAPES: readonly Choice<string>[] = [
  { value: "cube", label: "Cube", hint: "Two neurons for each pixel: on and off." },
  { value: "fitted", label: "Fitted", hint: "A few neurons for each pattern." },
  { value: "facets", label: "Facets", hint: "One neuron for each pattern, however many." },
];

export const SHAPES: readonly Choice<string>[] = [
  ...PICTURE_SHAPES,
  { value: "polygons:5", label: "Pentagons", hint: "Five neurons for each pixel of five shades." },
];

/** In τ a second. */
export const SPEEDS: readonly Choice<number>[] = [
  { value: 0.05, label: "Crawl" },
  { value: 0.2, label: "Slow" },
  { value: 0.75, label: "Normal" },
  { value: 3, label: "Fast" },
];

export function valuesOf<Value>(choices: readonly Choice<Value>[]): Value[] {
  return choices.map(({ value }) => value);
}
