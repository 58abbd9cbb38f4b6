import { clipToPlot, drawTimeAxis, MARGIN } from "../common/plots/time-axis.js";
import type { Surface } from "../common/plots/use-canvas.js";
import type { Frame } from "./watched-recall.js";

/** One trace for each stored pattern, with the cued one on top. */
export function drawOverlaps(surface: Surface, frames: readonly Frame[], target: number): void {
  const { context, width, height, color } = surface;
  const x = drawTimeAxis(surface, frames.at(-1)?.time ?? 0);
  const samples = frames.flatMap((frame) => frame.samples);
  const lowest = samples.reduce((low, { overlaps }) => Math.min(low, ...overlaps), 0);
  const floor = Math.floor(2 * lowest) / 2;
  const y = (overlap: number): number =>
    MARGIN.top + ((1 - overlap) / (1 - floor)) * (height - MARGIN.top - MARGIN.bottom);

  context.textAlign = "right";
  for (let level = floor; level <= 1; level += 0.5) {
    context.fillStyle = color("grid");
    context.fillRect(MARGIN.left, y(level), width - MARGIN.left - MARGIN.right, 1);
    context.fillStyle = color("muted");
    context.fillText(String(level).replace("-", "−"), MARGIN.left - 6, y(level) + 4);
  }

  const last = samples.at(-1);
  if (!last) return;
  const trace = (pattern: number): void => {
    context.beginPath();
    for (const { time, overlaps } of samples) context.lineTo(x(time), y(overlaps[pattern]));
    context.stroke();
  };
  clipToPlot(surface);
  context.lineJoin = "round";
  context.strokeStyle = color("rival");
  context.globalAlpha = last.overlaps.length > 30 ? 0.25 : 0.6;
  last.overlaps.forEach((_, pattern) => pattern !== target && trace(pattern));
  context.globalAlpha = 1;
  context.lineWidth = 2.5;
  context.strokeStyle = context.fillStyle = color("own");
  trace(target);
  context.beginPath();
  context.arc(x(last.time), y(last.overlaps[target]), 4, 0, 2 * Math.PI);
  context.fill();
}
