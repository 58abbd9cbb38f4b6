import { clipToPlot, drawTimeAxis, MARGIN } from "./time-axis.js";
import type { Surface } from "./use-canvas.js";

/** The spikes of a stretch of time that ends at `time`. */
export interface SpikeChunk {
  readonly time: number;
  readonly spikes: readonly { readonly time: number; readonly row: number }[];
}

/** One neuron of a raster. The first is at the top. */
export interface RasterRow {
  readonly color: string;
  readonly label?: string;
  readonly isDead?: boolean;
}

export function drawRaster(
  surface: Surface,
  rows: readonly RasterRow[],
  chunks: readonly SpikeChunk[],
  span?: number,
): void {
  const { context, width, height, color } = surface;
  const x = drawTimeAxis(surface, chunks.at(-1)?.time ?? 0, span);
  const pitch = (height - MARGIN.top - MARGIN.bottom) / rows.length;
  const tick = Math.min(0.8 * pitch, 28);
  const top = (row: number): number => MARGIN.top + (row + 0.5) * pitch - tick / 2;
  const colors = rows.map((row) => color(row.color));

  rows.forEach(({ label, isDead }, row) => {
    context.fillStyle = isDead ? color("bad") : colors[row];
    if (label) context.fillText(label, MARGIN.left / 2, top(row) + tick / 2 + 4);
    else context.fillRect(MARGIN.left - 10, top(row), 4, tick);
    context.globalAlpha = 0.25;
    if (isDead) context.fillRect(MARGIN.left, top(row), width - MARGIN.left - MARGIN.right, tick);
    context.globalAlpha = 1;
  });
  clipToPlot(surface);
  for (const { time, row } of chunks.flatMap(({ spikes }) => spikes)) {
    context.fillStyle = colors[row];
    context.fillRect(x(time), top(row), tick > 10 ? 2 : 1.5, tick);
  }
}
