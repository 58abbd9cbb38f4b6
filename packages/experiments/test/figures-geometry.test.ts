import { describe, expect, it } from "vitest";
import type { Row } from "../src/figures/figure.js";
import {
  convexBoundary,
  decodersAgainst,
  driveOf,
  ENCODER_ANGLES,
  runOnBoundary,
  TURNED_ANGLES,
  unitVector,
} from "../src/figures/geometry/convex-boundary.js";
import { figure1 } from "../src/figures/geometry/figure-1.js";
import { figure2 } from "../src/figures/geometry/figure-2.js";

const inPanel = (rows: Row[], letter: string): Row[] => rows.filter((row) => row.panel === letter);

describe("figure 1", () => {
  const rests = figure1().tables["cd-fixed-points"];
  const vertices = convexBoundary()
    .corners.filter((corner) => Math.hypot(...corner) < 5)
    .sort((a, b) => b[0] - a[0]);
  /** The vertex within one spike's jump of each fixed point. */
  const reached = (letter: string): number[] =>
    inPanel(rests, letter).map(({ y1, y2 }) =>
      vertices.findIndex(([x, y]) => Math.hypot(+y1 - x, +y2 - y) < 0.16),
    );

  it("finds the latents on a face at every spike, and never beyond one", () => {
    const { points } = runOnBoundary(decodersAgainst(TURNED_ANGLES), [-1, -3], 5);
    const highest = points.map(({ latent: [y1, y2] }) =>
      Math.max(...ENCODER_ANGLES.map(unitVector).map((e) => e[0] * y1 + e[1] * y2 + driveOf(e))),
    );
    const beforeSpikes = highest.slice(0, -1).filter((_, i) => i % 2 === 1);
    expect(beforeSpikes.length).toBeGreaterThan(30);
    expect(Math.max(...highest)).toBeLessThan(1e-4);
    expect(Math.min(...beforeSpikes)).toBeGreaterThan(-1e-4);
  });

  it("rests at the vertex nearest the origin under orthogonal decoders", () => {
    const distances = vertices.map((vertex) => Math.hypot(...vertex));
    expect(distances.indexOf(Math.min(...distances))).toBe(1);
    expect(reached("c")).toEqual([1, 1, 1, 1]);
  });

  it("rests at the two other vertices under turned decoders", () => {
    expect(reached("d")).toEqual([0, 2, 0, 2]);
  });
});

describe("figure 2", () => {
  const rests = figure2().tables["cdef-fixed-points"];

  it.each(["c", "d", "f"])("holds the vertex (1, −1) in panel %s", (letter) => {
    const ends = inPanel(rests, letter).map(({ y1, y2 }) => Math.hypot(+y1 - 1, +y2 + 1));
    expect(ends).toHaveLength(2);
    expect(Math.max(...ends)).toBeLessThan(0.15);
  });

  it("leaves the vertex for the middle of a face when each neuron stabilizes itself", () => {
    const [first, second] = inPanel(rests, "e");
    expect(Math.abs(+first.y2) + Math.abs(+second.y1)).toBe(0);
    expect(+first.y1 / +first.c).toBeCloseTo(1, 1);
    expect(+second.y2 / +second.c).toBeCloseTo(-1, 1);
  });
});
