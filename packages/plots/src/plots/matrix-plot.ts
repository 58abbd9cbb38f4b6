import { formatTick } from "../chart/axes.js";
import { drawCells, type Rgb } from "../drawing/cells.js";
import type { ChartOptions } from "../chart/chart-options.js";
import { chart, type Frame } from "../chart/chart.js";
import { checkDomain, inputError } from "../data/checks.js";
import { extent } from "../data/extent.js";
import { element, text, uprightText } from "../drawing/markup.js";
import type { Picture } from "../drawing/picture.js";
import { LEVELS, schemeColors, shade, type ColorScheme } from "../drawing/shade.js";
import { flatten, type Table } from "../data/table.js";

/** The options of {@link matrixPlot}. The axes' domains are the edges of the matrix. */
export interface MatrixOptions extends ChartOptions {
  /** Default: `"diverging"` if the entries have both signs, else `"sequential"`. */
  readonly scheme?: ColorScheme;
  /** The values at the ends of the color bar. By default the entries' range, centered if diverging. */
  readonly domain?: readonly [number, number];
  /** What the colors measure. */
  readonly colorLabel?: string;
  /** Whether cells are square. By default they stretch to fill the picture. */
  readonly square?: boolean;
}

/**
 * Draws a matrix as colored cells with a color bar, row 0 on top. A matrix finer than half a pixel
 * a cell is averaged in blocks. NaN is drawn in ocher.
 */
export function matrixPlot(matrix: Table, options: MatrixOptions = {}): Picture {
  const table = flatten("matrix", matrix);
  if (table.data.length === 0) throw inputError("matrix must have at least one entry.");
  checkDomain("domain", options.domain);
  const [low, high] = extent(table.data);
  const { scheme = low < 0 && high > 0 ? "diverging" : "sequential", colorLabel } = options;
  const reach = roundUp(Math.max(-low, high));
  const domain = options.domain ?? (scheme === "diverging" ? [-reach, reach] : [low, high]);
  const colors = schemeColors(scheme);
  const hasBar = options.legend !== "none";
  const underlay = (frame: Frame): string => {
    const limit = { rows: 2 * frame.height, cols: 2 * frame.width };
    const cells = drawCells(shade(table, domain, colors, limit), frame);
    return cells + (hasBar ? colorBar(frame, domain, colors, colorLabel) : "");
  };
  return chart(
    {
      size: [320, 260],
      x: { label: "Column", domain: [-0.5, table.cols - 0.5], whole: true },
      y: { label: "Row", domain: [table.rows - 0.5, -0.5], whole: true },
      marginRight: hasBar ? 50 + (colorLabel ? 12 : 0) : undefined,
      equalUnits: options.square,
      underlay,
    },
    options,
  );
}

/** The next number with two significant digits, for a tidy color bar. */
function roundUp(size: number): number {
  const unit = 10 ** (Math.floor(Math.log10(size)) - 1);
  return Math.ceil(size / unit - 1e-9) * unit;
}

function colorBar(
  frame: Frame,
  [low, high]: readonly [number, number],
  colors: readonly Rgb[],
  label?: string,
): string {
  const box = { x: frame.x + frame.width + 6, y: frame.y, width: 7, height: frame.height };
  const levels = new Uint8Array(LEVELS).map((_, row) => LEVELS - 1 - row);
  const ticks = [0, 0.5, 1].map((share) => {
    const value = Number((high + share * (low - high)).toPrecision(3));
    const y = box.y + share * box.height;
    return text(formatTick(value), box.x + 10, y, { "text-anchor": "start" });
  });
  const name = label ? uprightText(label, box.x + 47, box.y + box.height / 2) : "";
  const bar = drawCells({ rows: LEVELS, cols: 1, levels, colors }, box);
  return element("g", { "aria-label": "color bar" }, bar + ticks.join("") + name);
}
