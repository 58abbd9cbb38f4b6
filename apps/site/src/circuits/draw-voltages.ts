import { clipToPlot, drawTimeAxis, MARGIN } from "../common/plots/time-axis.js";
import type { Surface } from "../common/plots/use-canvas.js";
import type { Row } from "../recall/choose-rows.js";
import type { Frame } from "../recall/watched-recall.js";

const GAP = 8;

/** A living neuron of the cued pattern and one of the others, each below its dashed threshold. */
export function drawVoltages(
  surface: Surface,
  rows: readonly Row[],
  frames: readonly Frame[],
): void {
  const { context, width, height, color } = surface;
  const latest = frames.at(-1);
  const x = drawTimeAxis(surface, latest?.time ?? 0);
  const samples = frames.flatMap((frame) => frame.samples);
  const laneHeight = (height - MARGIN.top - MARGIN.bottom - GAP) / 2;
  clipToPlot(surface);

  [true, false].forEach((own, lane) => {
    const row = rows.findIndex(({ isOwn }, i) => isOwn === own && !latest?.deadRows.includes(i));
    if (row < 0) return;
    const values = samples.map(({ voltages }) => voltages[row]);
    const [low, high] = [Math.min(-1, ...values), Math.max(0, ...values)];
    const y = (voltage: number): number =>
      MARGIN.top + lane * (laneHeight + GAP) + ((high - voltage) / (high - low)) * laneHeight;

    context.strokeStyle = color("muted");
    context.setLineDash([3, 4]);
    context.strokeRect(MARGIN.left, y(0), width - MARGIN.left - MARGIN.right, 0);
    context.setLineDash([]);
    context.strokeStyle = color(own ? "own" : "rival");
    context.beginPath();
    samples.forEach(({ time }, i) => context.lineTo(x(time), y(values[i])));
    context.stroke();
  });
}
