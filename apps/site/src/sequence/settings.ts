import { SPEEDS, valuesOf } from "../common/choices.js";
import { choiceField, numberField, seedField, type Fields } from "../link/fields.js";

/** What decides the network and its cue. */
export interface PlaySettings {
  loop: boolean;
  delay: number;
  /** The frame that the cue is made from. */
  first: number;
  flip: number;
  seed: number;
}

export interface SequenceSettings extends PlaySettings {
  speed: number;
}

/** The time that the raster shows, in τ. */
export const SPAN = 20;

export const sequenceFields = {
  loop: choiceField(true, [true, false]),
  delay: numberField(3, { min: 2, max: 6, step: 0.5 }),
  first: numberField(0, { min: 0, max: 9, step: 1 }),
  flip: numberField(0.15, { min: 0, max: 0.5, step: 0.01 }),
  seed: seedField,
  speed: choiceField(3, valuesOf(SPEEDS)),
} satisfies Fields<SequenceSettings>;
