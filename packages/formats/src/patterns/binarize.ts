import { rounded } from "../wording.js";
import type { Levels } from "./convention.js";
import type { Part } from "./gather.js";
import { holdsOnly, type Survey } from "./survey.js";

/** Turns a file's values into ±1 where they stand, and says how. Unknown entries stay NaN. */
export function binarize(
  part: Part,
  values: Survey,
  levels: Levels,
  zeroIsUnknown = false,
): string {
  const { threshold, inverted } = levels;
  const upper = inverted ? -1 : 1;
  for (const { values: row } of part.rows) cut(row, threshold, upper, zeroIsUnknown);
  const unknown = zeroIsUnknown ? ", 0 is unknown" : "";
  return describe(part, values, levels, zeroIsUnknown) + unknown;
}

function cut(row: Float64Array, threshold: number, upper: number, zeroIsUnknown: boolean): void {
  for (let j = 0; j < row.length; j++) {
    const value = row[j];
    if (zeroIsUnknown && value === 0) row[j] = NaN;
    else if (!Number.isNaN(value)) row[j] = upper * (2 * Number(value >= threshold) - 1);
  }
}

function describe(
  { source }: Part,
  values: Survey,
  levels: Levels,
  zeroIsUnknown: boolean,
): string {
  const [upper, lower] = levels.inverted ? ["off", "on"] : ["on", "off"];
  const [low, high, threshold] = [levels.low, levels.high, levels.threshold].map(rounded);
  if (source.scale === "brightness") return `brightness from ${threshold} of 255 up is ${upper}`;
  if (!holdsOnly(values, levels.low, levels.high, zeroIsUnknown ? 0 : NaN)) {
    return `values from ${threshold} up are ${upper}`;
  }
  const isBoolean = source.array.dtype === "bool" && low === 0 && high === 1;
  return `${isBoolean ? "true" : high} is ${upper}, ${isBoolean ? "false" : low} is ${lower}`;
}
