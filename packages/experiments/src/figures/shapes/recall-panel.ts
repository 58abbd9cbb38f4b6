import type { Estimate } from "@spikehedron/metrics";
import { curvePlot, palette, type Axis, type Curve, type Picture } from "@spikehedron/plots";
import { estimateCurve } from "../estimate-curve.js";

/** Spiking networks are solid. Those that often lie on top of each other differ in their dashes. */
const STYLES: Readonly<Record<string, Pick<Curve, "color" | "line">>> = {
  cube: { color: palette[0] },
  pentagons: { color: palette[5] },
  fitted: { color: palette[3] },
  facets: { color: palette[2] },
  sparse: { color: palette[1] },
  orthant: { color: palette[1] },
  "sparse, cue alone": { color: palette[1], line: "dotted" },
  "Hebbian Hopfield": { color: "#999999", line: "dashed" },
  "covariance Hopfield": { color: "#999999", line: "dashed" },
  "pseudoinverse Hopfield": { color: palette[4], line: "dashed" },
  "modern Hopfield": { color: "#6a3d9a", line: "dashed" },
  "nearest pattern": { color: palette[6], line: "dotted" },
};

/** The share that was recalled, with one curve for each name. */
export function recallPanel(
  points: readonly { name: string; x: number; recalled: Estimate }[],
  title: string,
  x: Axis,
): Picture {
  const curves = [...new Set(points.map(({ name }) => name))].map((name) => ({
    ...estimateCurve(
      points.filter((point) => point.name === name),
      (point) => point.x,
      (point) => point.recalled,
    ),
    ...STYLES[name],
    label: name,
  }));
  const y: Axis = { label: "Recalled with every bit right", domain: [0, 1] };
  return curvePlot(curves, { width: 360, height: 300, title, x, y });
}
