import { choiceField, numberField, seedField, type Fields } from "../link/fields.js";
import { RULES, SHAPES, valuesOf } from "../common/choices.js";

export interface CapacitySettings {
  ruleA: string;
  shapeA: string;
  ruleB: string;
  shapeB: string;
  /** p / N. */
  load: number;
  flip: number;
  neurons: number;
  seed: number;
}

/** Sizes at which the cube's patterns are square pictures. */
export const SIZES = [128, 200, 288];

export const capacityFields = {
  ruleA: choiceField("optimized", valuesOf(RULES)),
  shapeA: choiceField("cube", valuesOf(SHAPES)),
  ruleB: choiceField("optimized", valuesOf(RULES)),
  shapeB: choiceField("fitted", valuesOf(SHAPES)),
  load: numberField(0.25, { min: 0.05, max: 0.9, step: 0.05 }),
  flip: numberField(0.2, { min: 0, max: 0.4, step: 0.01 }),
  neurons: choiceField(200, SIZES),
  seed: seedField,
} satisfies Fields<CapacitySettings>;

const { max, step } = capacityFields.load;

/** Every load that the slider stops at. */
export const LOADS = Array.from({ length: Math.round(max / step) }, (_, i) =>
  Number(((i + 1) * step).toFixed(2)),
);

export function patternCount({
  load,
  neurons,
}: Pick<CapacitySettings, "load" | "neurons">): number {
  return Math.max(1, Math.round(load * neurons));
}
