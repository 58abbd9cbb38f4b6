import { element, fitText, text, textWidth, type Box } from "../drawing/markup.js";
import { LINE_HEIGHT } from "../drawing/style.js";

/** Where a legend goes: above the axes, in one of their corners, or nowhere. */
export type LegendPlace =
  "above" | "top-left" | "top-right" | "bottom-left" | "bottom-right" | "none";

export interface LegendEntry {
  label: string;
  color: string;
  dash?: string;
  /** What stands for the series; a line by default. */
  key?: "line" | "dot" | "area";
}

const KEY_WIDTH = 20;
const GAP = 10;

function drawKey({ color, dash, key }: LegendEntry, x: number, y: number): string {
  if (key === "dot") return element("circle", { cx: x + 10, cy: y, r: 3, fill: color });
  if (key === "area") return element("rect", { x, y: y - 4, width: 16, height: 8, fill: color });
  const line = { stroke: color, "stroke-width": 1.8, "stroke-dasharray": dash };
  return element("line", { x1: x, x2: x + 16, y1: y, y2: y, ...line });
}

const widthOf = (entries: LegendEntry[]): number =>
  entries.reduce((sum, { label }) => sum + KEY_WIDTH + textWidth(label) + GAP, -GAP);

/** Breaks entries into lines no wider than `width`: one entry per line, unless they go above. */
export function wrapLegend(
  entries: readonly LegendEntry[],
  place: LegendPlace,
  width: number,
): LegendEntry[][] {
  const lines: LegendEntry[][] = [];
  for (const whole of place === "none" ? [] : entries) {
    const entry = { ...whole, label: fitText(whole.label, width - KEY_WIDTH) };
    const last = lines.at(-1);
    if (place === "above" && last && widthOf([...last, entry]) <= width) last.push(entry);
    else lines.push([entry]);
  }
  return lines;
}

/** Draws the lines of {@link wrapLegend} by the frame of the axes. */
export function drawLegend(lines: LegendEntry[][], place: LegendPlace, frame: Box): string {
  if (lines.length === 0) return "";
  const width = Math.max(...lines.map(widthOf));
  const height = lines.length * LINE_HEIGHT;
  let left = place.endsWith("right") ? frame.x + frame.width - width : frame.x + 8;
  let top = place.startsWith("top") ? frame.y : frame.y + frame.height - height - 4;
  if (place === "above") [left, top] = [frame.x, frame.y - height - 5];
  const drawn = lines.flatMap((line, row) =>
    line.map((entry, column) => {
      const x = left + widthOf(line.slice(0, column)) + GAP;
      const y = top + (row + 0.5) * LINE_HEIGHT;
      return drawKey(entry, x, y) + text(entry.label, x + KEY_WIDTH, y);
    }),
  );
  return element("g", { "aria-label": "legend", "text-anchor": "start" }, drawn.join(""));
}
