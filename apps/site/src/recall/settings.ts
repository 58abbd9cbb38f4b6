import { choiceField, numberField, repeatField, seedField, speedField } from "../link/fields.js";
import type { Fields } from "../link/fields.js";
import { PICTURE_SHAPES, RULES, valuesOf, type CIRCUITS } from "../common/choices.js";
import { galleryField } from "./gallery/gallery-field.js";
import { MAX_PATTERNS, type Gallery } from "./gallery/gallery.js";
import { scribblesField, type Scribbles } from "./gallery/scribbles.js";

/** What decides the network. */
export interface StoreSettings {
  patterns: Gallery;
  rule: string;
  shape: string;
  /** The paper's by default. */
  circuit?: (typeof CIRCUITS)[number]["value"];
  /** The time that a spike takes to arrive. A circuit with synapses is built for it. */
  delay?: number;
}

/** What decides the cue. */
export interface CueSettings {
  target: number;
  flip: number;
  erase: number;
  seed: number;
  scribbles: Scribbles;
}

/** What can change while the network runs. */
export interface HarmSettings {
  noise: number;
  dead: number;
}

export interface RecallSettings extends StoreSettings, CueSettings, HarmSettings {
  speed: number;
  repeat: boolean;
}

export const recallFields = {
  rule: choiceField("optimized", valuesOf(RULES)),
  shape: choiceField("cube", valuesOf(PICTURE_SHAPES)),
  target: numberField(2, { min: 0, max: MAX_PATTERNS - 1, step: 1 }),
  flip: numberField(0.25, { min: 0, max: 0.5, step: 0.01 }),
  erase: numberField(0, { min: 0, max: 0.95, step: 0.01 }),
  seed: seedField,
  noise: numberField(0, { min: 0, max: 8, step: 0.1 }),
  dead: numberField(0, { min: 0, max: 0.5, step: 0.01 }),
  speed: speedField,
  repeat: repeatField,
  scribbles: scribblesField,
  patterns: galleryField,
} satisfies Fields<RecallSettings>;
