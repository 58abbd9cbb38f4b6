import { markdownTable } from "markdown-table";
import { median } from "./timing.js";

export const count = (value: number): string => value.toLocaleString("en-US");

export const rounded = (value: number): string =>
  value.toLocaleString("en-US", { maximumSignificantDigits: 3 });

export const times = (ratio: number): string => (Number.isNaN(ratio) ? "" : `${rounded(ratio)}×`);

/** The median, with the lowest and highest. */
export function spread(seconds?: readonly number[]): string {
  if (!seconds) return "skipped";
  const [scale, unit] = median(seconds) < 1 ? [1000, "ms"] : [1, "s"];
  const [middle, low, high] = [median(seconds), Math.min(...seconds), Math.max(...seconds)].map(
    (value) => rounded(scale * value),
  );
  return seconds.length > 1 ? `${middle} ${unit} (${low}–${high})` : `${middle} ${unit}`;
}

/** A caption, and a table whose first row is its head. */
export function table(caption: string, rows: readonly (readonly string[])[]): string {
  return `${caption}\n\n${markdownTable(rows)}`;
}
