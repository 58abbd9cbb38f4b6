import { SPEEDS, valuesOf } from "../common/choices.js";
import { choiceField, numberField, type Fields } from "../link/fields.js";

/** What decides the network and where it starts. */
export interface RingShape {
  neurons: number;
  /** The number of headings that attract the others. */
  wells: number;
  /** In degrees, clockwise from north. */
  start: number;
}

export interface RingSettings extends RingShape {
  /** In degrees per τ, clockwise. */
  turn: number;
  speed: number;
}

export const SIZES = [64, 256, 1024];
export const WELLS = [0, 3, 4];
/** The time that the raster shows, in τ. */
export const SPAN = 20;
/** The raster and the dial pool the neurons into this many headings. */
export const SECTORS = 60;

export const ringFields = {
  neurons: choiceField(256, SIZES),
  wells: choiceField(0, WELLS),
  start: numberField(30, { min: 0, max: 359, step: 1 }),
  turn: numberField(0, { min: -24, max: 24, step: 1 }),
  speed: choiceField(3, valuesOf(SPEEDS)),
} satisfies Fields<RingSettings>;
