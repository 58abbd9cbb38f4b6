import { canHold, type Dtype } from "../../arrays/dtype.js";
import type { Convention } from "../convention.js";
import type { Gathered } from "../gathering/gather.js";
import { describeValues, spanOf, type Survey } from "./survey.js";
import { rounded } from "../../wording.js";

type Range = NonNullable<Convention["range"]>;

/** Cues whose values span this many times more or less than the patterns' are in other units. */
const OTHER_UNITS = 30;
/** Types that pictures come in. With these ranges, a PNG holds the user's own numbers. */
const FULL_RANGES: Partial<Record<Dtype, Range>> = { uint8: [0, 255], uint16: [0, 65_535] };

/** The type that holds real values, and the values that a picture shows as black and white. */
export function formOfValues(
  { matrix, parts }: Gathered,
  surveys: readonly Survey[],
): Pick<Convention, "dtype" | "range"> {
  const { min, max } = spanOf(surveys);
  const [{ source }] = parts;
  const dtype = canHold(source.array.dtype, matrix.data) ? source.array.dtype : "float64";
  const shown = source.forms?.[0]?.range ?? (max > 1 ? FULL_RANGES[dtype] : undefined);
  const usual = [1, 255].find((white) => min >= 0 && max <= white && max - min > white / 4);
  return { dtype, range: covering(shown ?? (usual ? [0, usual] : [min, max]), min, max) };
}

/** A convention of real values, widened so that it holds these too. */
export function widened(
  convention: Convention & { readonly range: Range },
  { matrix }: Gathered,
  surveys: readonly Survey[],
): Convention {
  const { min, max } = spanOf(surveys);
  const dtype = canHold(convention.dtype, matrix.data) ? convention.dtype : "float64";
  return { ...convention, dtype, range: covering(convention.range, min, max) };
}

/** A sentence on cues that seem not to be in the units of the patterns, or else nothing. */
export function doubtOnUnits(stored: Float64Array, surveys: readonly Survey[]): string {
  const least = stored.reduce((a, b) => Math.min(a, b), Infinity);
  const most = stored.reduce((a, b) => Math.max(a, b), -Infinity);
  if (!(least < most)) return "";
  const odd = surveys.find(({ min, max, distinct }) => {
    const ratio = (max - min) / (most - least);
    return distinct.length > 3 && (ratio > OTHER_UNITS || ratio < 1 / OTHER_UNITS);
  });
  if (!odd) return "";
  return (
    `The input holds ${describeValues(odd)}, but the stored patterns lie between ${rounded(least)} ` +
    `and ${rounded(most)}: give both in the same units.`
  );
}

function covering([black, white]: Range, min: number, max: number): Range {
  const [low, high] = [Math.min(black, min), Math.max(white, max)];
  return low < high ? [low, high] : [Math.min(low, 0), high === 0 ? 1 : Math.max(high, 0)];
}
