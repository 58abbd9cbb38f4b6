import * as Plot from "@observablehq/plot";
import type { ChartOptions } from "../chart/chart-options.js";
import { chart } from "../chart/chart.js";
import { checkList, checkNumbers } from "../data/checks.js";
import { extent } from "../data/extent.js";
import type { Arrow, LatentScene, Note, Point } from "./latent-scene.js";
import type { Picture } from "../drawing/picture.js";
import { colorAt, GUIDE, INK } from "../drawing/style.js";

const SUBTHRESHOLD = "#e9eef3";

const colorOf = (face?: number): string => (face === undefined ? INK : colorAt(face));

/**
 * Draws a plane of latent space, to scale: the subthreshold region, each neuron's face in its own
 * color, and any decoder arrows, trajectories and fixed points.
 */
export function boundaryPlot(scene: LatentScene, options: ChartOptions = {}): Picture {
  const { corners, edges, arrows = [], trajectories = [], markers = [], notes = [] } = scene;
  checkList("corners", corners);
  checkList("edges", edges);
  const points = [
    ...corners,
    ...[...edges, ...arrows].flatMap(({ from, to }) => [from, to]),
    ...trajectories.flat(),
    ...[...markers, ...notes].map(({ at }) => at),
  ];
  for (const point of points) checkNumbers("A point of the scene", point, { length: 2 });
  const marks = (): Plot.Markish => [
    Plot.line(corners, { fill: SUBTHRESHOLD, stroke: "none", curve: "linear-closed" }),
    edges.map(({ face, from, to }) =>
      Plot.line([from, to], { stroke: colorOf(face), strokeWidth: 2 }),
    ),
    trajectories.map((path) => Plot.line(path, { stroke: GUIDE, strokeWidth: 0.7 })),
    arrows.map(arrowMark),
    markers.map(({ at, hollow }) =>
      Plot.dot([at], { r: 3, fill: hollow ? "#fff" : INK, stroke: INK, strokeWidth: 1 }),
    ),
    notes.map((note) => noteMark(note)),
  ];
  return chart(
    {
      size: [300, 298],
      x: { label: "y₁", domain: padded(points.map(([x]) => x)) },
      y: { label: "y₂", domain: padded(points.map(([, y]) => y)) },
      equalUnits: true,
      bleed: 0,
      marks,
    },
    options,
  );
}

function padded(values: number[]): [number, number] {
  const [low, high] = extent(values);
  return [low - (high - low) / 8, high + (high - low) / 8];
}

function noteMark({ at, text, face }: Note, place: Plot.TextOptions = {}): Plot.Markish {
  return Plot.text([at], { text: [text], fill: colorOf(face), ...place });
}

function arrowMark({ from, to, face, label }: Arrow): Plot.Markish {
  const [dx, dy]: Point = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(dx, dy);
  if (length === 0) return null;
  const ends = { x1: from[0], y1: from[1], x2: to[0], y2: to[1] };
  const textAnchor = Math.abs(dx) < 0.4 * length ? "middle" : dx > 0 ? "start" : "end";
  const beyond = { dx: (4 * dx) / length, dy: (-9 * dy) / length, textAnchor } as const;
  return [
    Plot.arrow([0], { ...ends, stroke: colorOf(face), strokeWidth: 1.5, headLength: 6 }),
    label ? noteMark({ at: to, text: label, face }, beyond) : null,
  ];
}
