import * as Plot from "@observablehq/plot";
import type { Cells, Rgb } from "./cells.js";
import { inputError } from "../data/checks.js";
import type { FlatTable } from "../data/table.js";

/**
 * Colors for values, all legible to color-blind readers: blue through white to red for signed
 * values, viridis for magnitudes, or white to black.
 */
export type ColorScheme = "diverging" | "sequential" | "gray";

const SCALES: Record<ColorScheme, Plot.ScaleOptions> = {
  diverging: { scheme: "burd" },
  sequential: { scheme: "viridis" },
  gray: { range: ["#fff", "#000"] },
};

/** An odd count, so that the middle of a diverging scheme has a level of its own. */
export const LEVELS = 63;
const MISSING: Rgb = [240, 200, 120];

function parseColor(color: string): Rgb {
  const [red, green, blue] = color.startsWith("#")
    ? [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16))
    : color.slice(4, -1).split(",").map(Number);
  return [red, green, blue];
}

/** The colors of a scheme's levels, and last the color of a missing value. */
export function schemeColors(scheme: ColorScheme): Rgb[] {
  if (!Object.hasOwn(SCALES, scheme)) {
    throw inputError(`scheme must be one of ${Object.keys(SCALES).join(", ")}, but is ${scheme}.`);
  }
  const scale = Plot.scale({
    color: { type: "linear", domain: [0, LEVELS - 1], ...SCALES[scheme] },
  });
  const colors = Array.from({ length: LEVELS }, (_, i) => parseColor(scale.apply(i) as string));
  return [...colors, MISSING];
}

/** The levels from white to a color, which is given as #rrggbb. */
export function tints(color: string): Rgb[] {
  const [red, green, blue] = parseColor(color);
  return Array.from({ length: LEVELS }, (_, level) => {
    const mix = (full: number): number => Math.round(255 + ((full - 255) * level) / (LEVELS - 1));
    return [mix(red), mix(green), mix(blue)];
  });
}

/** Colors a table. One with more than `limit` rows or columns is averaged in blocks. */
export function shade(
  table: FlatTable,
  [low, high]: readonly [number, number],
  colors: readonly Rgb[],
  limit: { rows: number; cols: number },
): Cells {
  const rows = Math.min(table.rows, Math.ceil(limit.rows));
  const cols = Math.min(table.cols, Math.ceil(limit.cols));
  const sums = new Float64Array(rows * cols);
  const counts = new Uint32Array(rows * cols);
  for (let i = 0; i < table.rows; i++) {
    const first = Math.floor((i * rows) / table.rows) * cols;
    for (let j = 0; j < table.cols; j++) {
      const value = table.data[i * table.cols + j];
      if (Number.isNaN(value)) continue;
      const cell = first + Math.floor((j * cols) / table.cols);
      sums[cell] += value;
      counts[cell]++;
    }
  }
  const levels = new Uint8Array(rows * cols).map((_, cell) => {
    const share = (sums[cell] / counts[cell] - low) / (high - low);
    return counts[cell] ? Math.round((LEVELS - 1) * Math.min(1, Math.max(0, share))) : LEVELS;
  });
  return { rows, cols, levels, colors };
}
