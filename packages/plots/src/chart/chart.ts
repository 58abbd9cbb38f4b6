import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom/worker";
import { axisMark, guideMarks, resolveAxis, scaleOf, type FullAxis } from "./axes.js";
import type { ChartOptions } from "./chart-options.js";
import { checkWhole } from "../data/checks.js";
import { drawLegend, wrapLegend, type LegendEntry } from "./legend.js";
import { element, fitText, text, uprightText, type Box } from "../drawing/markup.js";
import { createPicture, type Picture } from "../drawing/picture.js";
import { serialize } from "../drawing/serialize.js";
import { LINE_HEIGHT } from "../drawing/style.js";

/** Where the data goes: the rectangle between the axes, and the values at its edges. */
export interface Frame extends Box {
  xDomain: readonly [number, number];
  yDomain: readonly [number, number];
}

/** What one kind of plot puts between the axes. */
export interface ChartContent {
  size: readonly [width: number, height: number];
  x: FullAxis;
  y: FullAxis;
  marks?: (frame: Frame) => Plot.Markish;
  /** Markup below the marks, for what would take Plot one element per datum. */
  underlay?: (frame: Frame) => string;
  legend?: readonly LegendEntry[];
  /** Room on the right, for the underlay to use. */
  marginRight?: number;
  /** Whether a unit is as long on x as on y. */
  equalUnits?: boolean;
  /** How far marks may reach past the frame, so that a dot on its edge is whole. */
  bleed?: number;
}

/** Draws axes, labels, guides and a legend around some content. */
export function chart(content: ChartContent, options: ChartOptions): Picture {
  const { width = content.size[0], height = content.size[1], title = "" } = options;
  const { legend: place = "above", guides = [] } = options;
  checkWhole("width", width, 100, 10_000);
  checkWhole("height", height, 60, 10_000);
  const x = resolveAxis("x", content.x, options.x);
  const y = resolveAxis("y", content.y, options.y);

  // The margins do not depend on the data, so that panels in a row or a column line up.
  const left = y.hidden ? 14 : 46;
  const lines = wrapLegend(content.legend ?? [], place, width - left);
  const linesAbove = (place === "above" ? lines.length : 0) + (title ? 1 : 0);
  const top = 8 + LINE_HEIGHT * Math.max(1, linesAbove);
  const bottom = x.hidden ? 4 : 34;
  // A legend of many lines makes the picture taller before it squeezes the data out.
  const fullHeight = Math.max(height, top + bottom + Math.min(40, height / 3));
  const room = {
    width: width - left - (content.marginRight ?? 12),
    height: fullHeight - top - bottom,
  };
  const size = content.equalUnits ? fitEqualUnits(room, x, y) : room;
  const frame = { x: left, y: top, ...size, xDomain: x.domain, yDomain: y.domain };

  const xTicks = Math.max(2, Math.round(frame.width / 55));
  const yTicks = Math.max(2, Math.round(frame.height / 36));
  const plot = Plot.plot({
    // Node and web workers have no document of their own.
    document: parseHTML("<html></html>").document,
    width,
    height: fullHeight,
    marginLeft: left,
    marginTop: top,
    marginRight: width - left - frame.width,
    marginBottom: fullHeight - top - frame.height,
    x: scaleOf(x, xTicks),
    y: scaleOf(y, yTicks),
    marks: [
      guideMarks(guides),
      content.marks?.(frame),
      axisMark("x", x, xTicks),
      axisMark("y", y, yTicks),
    ],
  });
  const layers = Array.from(plot.children).filter(({ localName }) => localName !== "style");
  const middle = left + frame.width / 2;
  const body = [
    content.underlay?.(frame),
    clip(
      layers.filter((layer) => !isAxis(layer)),
      frame,
      content.bleed ?? 4,
    ),
    ...layers.filter(isAxis).map(serialize),
    !x.hidden && x.label && text(x.label, middle, top + frame.height + 26),
    !y.hidden && y.label && uprightText(y.label, 9, top + frame.height / 2),
    title && text(fitText(title, 2 * Math.min(middle - 12, width - middle)), middle, 10),
    drawLegend(lines, place, frame),
  ];
  return createPicture(width, fullHeight, body.filter(Boolean).join("\n"), title);
}

function fitEqualUnits(
  room: { width: number; height: number },
  x: FullAxis,
  y: FullAxis,
): { width: number; height: number } {
  const aspect = Math.abs((x.domain[1] - x.domain[0]) / (y.domain[1] - y.domain[0]));
  const width = Math.min(room.width, room.height * aspect);
  return { width, height: width / aspect };
}

function isAxis(layer: Element): boolean {
  return /axis|frame/.test(layer.getAttribute("aria-label") ?? "");
}

/** An inner viewport clips with no id, which could collide when pictures share a page. */
function clip(layers: Element[], frame: Box, bleed: number): string {
  if (layers.length === 0) return "";
  const [x, y] = [frame.x - bleed, frame.y - bleed];
  const [width, height] = [frame.width + 2 * bleed, frame.height + 2 * bleed].map(Math.round);
  const viewBox = `${x} ${y} ${width} ${height}`;
  return element("svg", { x, y, width, height, viewBox }, layers.map(serialize).join("\n"));
}
