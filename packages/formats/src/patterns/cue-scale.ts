import { InputError } from "@spikehedron/linalg";
import type { Part } from "./gather.js";
import { BYTE, SIGNED, UNIT, inferScale, liesWithin, type Scale } from "./infer-levels.js";
import { describeValues, holdsOnly, type Survey } from "./survey.js";

/** The scale of a file of cues: the memory's, unless the file is plainly on another. */
export function cueScale(part: Part, values: Survey, stored: Scale): Scale {
  const { scale, array } = part.source;
  if (scale === "bits" || array.dtype === "bool") return UNIT;
  const { min, max, whole } = values;
  const isUnit = liesWithin(values, UNIT) && max > 0;
  if (scale === "brightness") {
    if (isUnit) return inferScale(part, values);
    const isSameScale = stored.low >= 0 && stored.high > 1 && liesWithin(values, stored);
    return isSameScale ? stored : BYTE;
  }
  if (holdsOnly(values, stored.low, stored.high)) return stored;

  // On the stored scale, these would be all on or all off.
  if (isUnit && (stored.threshold > 1 || (stored.threshold <= 0 && !whole))) return UNIT;
  if (holdsOnly(values, -1, 1) && min < stored.low) return SIGNED;

  // Noise carries gray values past their range.
  const margin = whole ? 0 : 2 * (stored.high - stored.low);
  if (min >= stored.low - margin && max <= stored.high + margin) return stored;
  if (liesWithin(values, BYTE) && max >= BYTE.threshold) return BYTE;
  throw new InputError(
    `${part.name}: it holds ${describeValues(values)}, but the stored patterns ran from ${stored.low} to ${stored.high}. ` +
      "Use those, with ? or NaN for an unknown entry, or give --threshold.",
  );
}
