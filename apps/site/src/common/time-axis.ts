import type { Surface } from "./use-canvas.js";

/** The time that a live plot shows, in τ, after which a repeating run starts again. */
export const TIME_SPAN = 8;
export const MARGIN = { left: 30, right: 8, top: 6, bottom: 20 };

/** Draws the grid of a plot that ends at `now` or later, and returns the x of any time. */
export function drawTimeAxis(surface: Surface, now: number): (time: number) => number {
  const { context, width, height, color } = surface;
  const start = Math.max(0, now - TIME_SPAN);
  const scale = (width - MARGIN.left - MARGIN.right) / TIME_SPAN;
  const x = (time: number): number => MARGIN.left + (time - start) * scale;
  context.font = "11px Inter, system-ui, sans-serif";
  context.textAlign = "center";
  for (let time = Math.ceil(start); time <= start + TIME_SPAN; time++) {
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
): Chunk[] {
  return [...chunks.filter(({ time }) => time >= latest.time - TIME_SPAN), latest];
}
