import { InputError } from "@spikehedron/linalg";
import type { Part } from "../gathering/gather.js";
import { BYTE, SIGNED, UNIT, inferScale, isUsual, liesWithin, type Scale } from "./infer-levels.js";
import { describeValues, holdsOnly, type Survey } from "./survey.js";

/**
 * The scale of a file of cues. A stored file must get the scale that it had as patterns, and a
 * noisy copy of it the scale of the levels that its values lie around.
 */
export function cueScale(part: Part, values: Survey, stored: Scale): Scale {
  const { scale, array } = part.source;
  if (scale === "bits" || array.dtype === "bool") return UNIT;
  if (holdsOnly(values, stored.low, stored.high)) return stored;
  const own = scaleAsPatterns(part, values);
  if (scale !== "brightness") return numberScale(part, values, stored, own);

  const isBrightness = stored.threshold > 0 && stored.high > 1 && stored.threshold <= BYTE.high;
  const keepsStored = wasGiven(stored)
    ? values.max > 1 || stored.threshold <= 1
    : values.distinct.length > 2 && liesAround(part, stored);
  return isBrightness && keepsStored ? stored : (own ?? BYTE);
}

function numberScale(part: Part, values: Survey, stored: Scale, own: Scale | undefined): Scale {
  const { min, max, whole, distinct } = values;
  const { low, high, threshold } = stored;
  // Among ±1, a 0 is unknown.
  if (threshold === 0 && holdsOnly(values, low, 0, high)) return stored;
  // Noise carries gray values past their range.
  const margin = whole && !wasGiven(stored) ? 0 : 2 * (high - low);
  const isNear = min >= low - margin && max <= high + margin;
  const isFarBelow = threshold > 2 && max < Math.min(threshold, 4) && min < 1;
  if (wasGiven(stored) && isNear && !isFarBelow && !(threshold > 1 && max <= 1)) return stored;
  if (own && distinct.length <= 2) return own;

  const around = [stored, UNIT, SIGNED, BYTE].find((scale) => liesAround(part, scale));
  if (around && (!whole || around === BYTE || liesWithin(values, around))) return around;
  const isSigned = own === SIGNED && min < low - (high - low) / 2;
  if (isNear && min < threshold && max >= threshold && !isSigned) return stored;
  if (own) return own;
  // On the stored scale, these would be all on or all off.
  if (liesWithin(values, UNIT) && (threshold > 1 || threshold <= 0)) return UNIT;
  if (isNear && !isFarBelow) return stored;
  if (liesWithin(values, BYTE) && max >= BYTE.threshold) return BYTE;
  throw new InputError(
    `${part.name}: it holds ${describeValues(values)}, but the stored patterns ran from ${low} to ${high}. ` +
      "Use those, with ? or NaN for an unknown entry, or give --threshold.",
  );
}

/** The scale that the file would get as patterns, if they show one. */
function scaleAsPatterns(part: Part, values: Survey): Scale | undefined {
  try {
    return inferScale(part, values);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Whether the user set the threshold. One that follows from the values lies between the levels. */
export function wasGiven(scale: Scale): boolean {
  return !isUsual(scale) && scale.threshold !== scale.low / 2 + scale.high / 2;
}

/** Whether both levels have values around them, at a root mean square of a quarter of their gap. */
function liesAround({ rows }: Part, { low, high, threshold }: Scale): boolean {
  const [counts, squares] = [new Float64Array(2), new Float64Array(2)];
  for (const { values } of rows) {
    for (const value of values) {
      if (Number.isNaN(value)) continue;
      const side = value < threshold ? 0 : 1;
      counts[side]++;
      squares[side] += (value - (side ? high : low)) ** 2;
    }
  }
  return counts.every((count, side) => Math.sqrt(squares[side] / count) <= (high - low) / 4);
}
