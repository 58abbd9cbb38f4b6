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

/** The ways to wire what a rule has learned. A number is that of the copies of each neuron. */
export const CIRCUITS: readonly Choice<"instant" | 1 | 4 | 8>[] = [
  { value: "instant", label: "The paper's", hint: "Each spike acts all at once." },
  { value: 1, label: "Synapses", hint: "Spikes act slowly, so a delay matters less." },
  { value: 4, label: "4 copies", hint: "With synapses. Survivors make up for the dead." },
  { value: 8, label: "8 copies", hint: "With synapses. Survivors make up for the dead." },
];

/** In τ per second. */
export const SPEEDS: readonly Choice<number>[] = [
  { value: 0.05, label: "Crawl" },
  { value: 0.2, label: "Slow" },
  { value: 0.75, label: "Normal" },
  { value: 3, label: "Fast" },
];

export function valuesOf<Value>(choices: readonly Choice<Value>[]): Value[] {
  return choices.map(({ value }) => value);
}
