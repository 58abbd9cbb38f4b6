import { CIRCUITS, valuesOf } from "../common/choices.js";
import { choiceField, numberField, repeatField, seedField, speedField } from "../link/fields.js";
import type { Fields } from "../link/fields.js";
import type { RecallSettings } from "../recall/settings.js";

export type CircuitSettings = Required<
  Pick<
    RecallSettings,
    "circuit" | "delay" | "dead" | "target" | "flip" | "seed" | "speed" | "repeat"
  >
>;

export const circuitFields = {
  circuit: choiceField("instant", valuesOf(CIRCUITS)),
  delay: numberField(0, { min: 0, max: 0.5, step: 0.02 }),
  dead: numberField(0, { min: 0, max: 0.6, step: 0.01 }),
  target: numberField(2, { min: 0, max: 9, step: 1 }),
  flip: numberField(0.1, { min: 0, max: 0.3, step: 0.01 }),
  seed: seedField,
  speed: speedField,
  repeat: repeatField,
} satisfies Fields<CircuitSettings>;
