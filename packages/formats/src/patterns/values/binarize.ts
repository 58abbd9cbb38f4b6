import { faintShades } from "../../pictures/faint-shades.js";
import { counted, rounded } from "../../wording.js";
import type { Levels } from "../convention.js";
import type { Part } from "../gathering/gather.js";
import { holdsOnly, type Survey } from "./survey.js";

/**
 * Turns a file's values into ±1 where they stand, and says how. Unknown entries stay NaN.
 * @param isGiven - Whether the threshold is the user's, which holds even if it leaves a picture blank.
 */
export function binarize(
  part: Part,
  values: Survey,
  levels: Levels,
  isGiven: boolean,
  zeroIsUnknown = false,
): string {
  const { threshold, inverted } = levels;
  const upper = inverted ? -1 : 1;
  const hasOwnCuts = part.source.scale === "brightness" && !isGiven;
  let faint = 0;
  for (const { values: row } of part.rows) {
    const own = hasOwnCuts ? ownCut(row, levels, values.whole) : undefined;
    if (own !== undefined) faint++;
    cut(row, own ?? threshold, upper, zeroIsUnknown);
  }
  const apart = `, but ${counted(faint, "faint picture has its", "faint pictures have their")} own threshold`;
  const unknown = zeroIsUnknown ? ", 0 is unknown" : "";
  return describe(part, values, levels, zeroIsUnknown) + unknown + (faint > 0 ? apart : "");
}

/** The threshold of one picture in a stack, if that of the stack would hide its contrast. */
function ownCut(values: Float64Array, levels: Levels, whole: boolean): number | undefined {
  const { low, high, threshold } = levels;
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  // A quiet frame of a recording stays blank.
  const noise = (high - low) / 8;
  const shades = faintShades([{ values }], { min, max, whole }, { cut: threshold, noise });
  return shades && (shades[0] + shades[1]) / 2;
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
