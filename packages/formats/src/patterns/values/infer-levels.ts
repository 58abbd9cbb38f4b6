import { InputError } from "@spikehedron/linalg";
import { faintShades } from "../../pictures/faint-shades.js";
import type { Levels } from "../convention.js";
import type { Part } from "../gathering/gather.js";
import { describeValues, holdsOnly, type Span, type Survey } from "./survey.js";

/** Levels, before it is known whether they are inverted. */
export type Scale = Omit<Levels, "inverted">;

/** 0 and 1, or gray between them. */
export const UNIT: Scale = { low: 0, high: 1, threshold: 0.5 };
/** −1 and +1, or gray between them. */
export const SIGNED: Scale = { low: -1, high: 1, threshold: 0 };
/** Gray from 0 to 255. */
export const BYTE: Scale = { low: 0, high: 255, threshold: 128 };

/** Whether a scale is one of those three. */
export function isUsual({ low, high, threshold }: Scale): boolean {
  return [UNIT, SIGNED, BYTE].some(
    (usual) => usual.low === low && usual.high === high && usual.threshold === threshold,
  );
}

/** Whether all values lie between the two levels. */
export function liesWithin({ min, max }: Span, { low, high }: Scale): boolean {
  return min >= low && max <= high;
}

/** The scale that a file's own values show. `mayBeReal` lets a refusal suggest real values. */
export function inferScale(part: Part, values: Survey, mayBeReal = true): Scale {
  const { name, source } = part;
  const { min, max, distinct } = values;
  const isPicture = source.scale === "brightness";
  if (isPicture && (holdsOnly(values, 0, 255) || (distinct.length === 1 && max !== 1))) return BYTE;
  const exact = [UNIT, SIGNED, BYTE].find(({ low, high }) => holdsOnly(values, low, high));
  if (exact) return exact;
  if (distinct.length === 2) return between(min, max);
  if (isPicture) return faintScale(part, values) ?? BYTE;

  const gray = [UNIT, SIGNED, BYTE].find((scale) => liesWithin(values, scale));
  const isTernary = holdsOnly(values, -1, 0, 1);
  if (gray && !isTernary && min < gray.threshold && max >= gray.threshold) return gray;
  const isSymbolic = values.whole && min >= 0 && max >= 2 && max < 12;
  throw new InputError(
    `${name}: it holds ${describeValues(values)}, so it is not clear which are on. ` +
      "Give --threshold, the lowest value that is on" +
      (isSymbolic ? `, or --shape polygons:${max + 1} if they are symbols.` : ".") +
      (mayBeReal ? " To store the values as they are, use --continuous." : ""),
  );
}

function between(low: number, high: number): Scale {
  return { low, high, threshold: low / 2 + high / 2 };
}

function faintScale({ rows }: Part, values: Survey): Scale | undefined {
  const shades = faintShades(rows, values);
  return shades && between(...shades);
}

/** The scale around a threshold that the user gave. */
export function scaleAround(threshold: number, values: Span): Scale {
  const usual = [UNIT, SIGNED, BYTE].find(
    (scale) => liesWithin(values, scale) && scale.low < threshold && threshold <= scale.high,
  );
  const low = usual?.low ?? (values.min < threshold ? values.min : Math.ceil(threshold) - 1);
  const high = usual?.high ?? (values.max >= threshold ? values.max : Math.ceil(threshold));
  return { low, high, threshold };
}
