import { choiceField, numberField, repeatField, speedField } from "../link/fields.js";
import type { Field, Fields } from "../link/fields.js";
import { keepInside } from "./scene/edit-face.js";
import { PRESET_NAMES, PRESETS, type Preset, type PresetName } from "./scene/presets.js";
import type { Face, Scene } from "./scene/scene.js";

export interface GeometrySettings {
  scene: PresetName;
  /** Five numbers for each face: its anchor, angle and decoder. None while it is the preset's. */
  faces: readonly number[];
  /** None while it is the preset's. */
  start: readonly number[];
  reset: number;
  rate: number;
  speed: number;
  repeat: boolean;
}

const NONE: readonly number[] = [];

/** Groups of numbers, each within its own bound. */
function listField(bounds: readonly number[]): Field<readonly number[]> {
  return {
    initial: NONE,
    write: (numbers) => numbers.join("_"),
    read(text) {
      const numbers = text.split("_").map((part) => (part ? Number(part) : NaN));
      const areBounded = numbers.every((x, i) => Math.abs(x) <= bounds[i % bounds.length]);
      return areBounded && numbers.length % bounds.length === 0 ? numbers : undefined;
    },
  };
}

export const geometryFields = {
  scene: choiceField("bowl", PRESET_NAMES),
  reset: numberField(0, { min: 0, max: 3, step: 0.05 }),
  rate: numberField(8, { min: 3, max: 30, step: 1 }),
  speed: speedField,
  repeat: repeatField,
  start: listField([5, 5]),
  faces: listField([5, 5, 360, 10, 10]),
} satisfies Fields<GeometrySettings>;

/** The settings of a preset as it was before any drag. */
export function untouched(scene: PresetName): Partial<GeometrySettings> {
  const { reset = 0 }: Preset = PRESETS[scene];
  return { scene, faces: NONE, start: NONE, reset };
}

/** Rounded, so that a link holds exactly what is simulated. */
export function rounded(numbers: readonly number[]): number[] {
  return numbers.map((x) => Number(x.toFixed(2)));
}

export function flattenFaces(faces: readonly Face[]): number[] {
  return rounded(faces.flatMap(({ anchor, angle, decoder }) => [...anchor, angle, ...decoder]));
}

export function sceneOf({ scene, faces, start, reset, rate }: GeometrySettings): Scene {
  const { isClosed, ...preset } = PRESETS[scene];
  const faceAt = (face: Face, i: number): Face => {
    if (faces.length !== 5 * preset.faces.length) return face;
    const [x, y, angle, dx, dy] = faces.slice(5 * i);
    return keepInside({ anchor: [x, y], angle, decoder: [dx, dy] }, isClosed);
  };
  return {
    faces: preset.faces.map(faceAt),
    start: start.length > 0 ? [start[0], start[1]] : preset.start,
    ...{ isClosed, reset, rate },
  };
}
