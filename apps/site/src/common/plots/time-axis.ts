import type { Surface } from "./use-canvas.js";

/** The time that a live plot shows, in τ, after which a repeating run starts again. */
export const TIME_SPAN = 8;
export const MARGIN = { left: 30, right: 12, top: 6, bottom: 20 };

/** Draws the grid of a plot that ends at `now` or later, and returns the x of any time. */
export function drawTimeAxis(
  surface: Surface,
  now: number,
  span = TIME_SPAN,
): (time: number) => number {
  const { context, width, height, color } = surface;
  const start = Math.max(0, now - span);
  const scale = (width - MARGIN.left - MARGIN.right) / span;
  const x = (time: number): number => MARGIN.left + (time - start) * scale;
  context.font = "11px Inter, system-ui, sans-serif";
  context.textAlign = "center";
  const step = span > TIME_SPAN ? 4 : 1;
  for (let time = step * Math.ceil(start / step); time <= start + span; time += step) {
    context.fillStyle = color("grid");
    context.fillRect(x(time), MARGIN.top, 1, height - MARGIN.top - MARGIN.bottom);
    context.fillStyle = color("muted");
    context.fillText(`${time}τ`, x(time), height - 5);
  }
  return x;
}

/** Keeps what is drawn from now on to the right of the axis. */
export function clipToPlot({ context, width, height }: Surface): void {
  context.beginPath();
  context.rect(MARGIN.left, 0, width, height);
  context.clip();
}

/** The chunks that still show, with a new one after them. */
export function appendRecent<Chunk extends { readonly time: number }>(
  chunks: readonly Chunk[],
  latest: Chunk,
  span = TIME_SPAN,
): Chunk[] {
  return [...chunks.filter(({ time }) => time >= latest.time - span), latest];
}
