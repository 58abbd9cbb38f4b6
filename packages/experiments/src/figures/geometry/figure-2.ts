import { createPolytope, slice, type Slice } from "@spikehedron/geometry";
import { boundaryPlot, composeFigure } from "@spikehedron/plots";
import type { Arrow, Panel, Point } from "@spikehedron/plots";
import type { FigureResult, Row } from "../figure.js";
import { subscript } from "../subscript.js";
import { pyramidScene } from "./pyramid-scene.js";
import { ontoSquare, runOnSquare, SQUARE_ENCODERS, VERTEX_DECODERS } from "./square-network.js";

const SIZE = { width: 240, height: 238 };
const DURATION = 20;
const SHOWN = 3;
const STARTS = [
  { y1: 1, y2: -0.35, c: 1 },
  { y1: 0.35, y2: -1, c: 1 },
];
const CLOSE_UPS = [
  { letter: "c", kind: "symmetric", title: "Symmetric" },
  { letter: "d", kind: "asymmetric", title: "Asymmetric" },
  { letter: "e", kind: "self-stabilizing", title: "Each neuron stabilizes itself" },
  { letter: "f", kind: "no-self", title: "No self-connections" },
] as const;

function arrow(from: Point, [dx, dy]: Point, face: number, symbol: string): Arrow {
  const to: Point = [from[0] + 0.4 * dx, from[1] + 0.4 * dy];
  return { from, to, face, label: symbol + subscript(face) };
}

function closeUp(
  square: Slice,
  { letter, kind, title }: (typeof CLOSE_UPS)[number],
): { panel: Panel; path: Row[]; rests: Row[]; decoders: Row[] } {
  const [first, last] = VERTEX_DECODERS[kind];
  const runs = STARTS.map((start) => runOnSquare([first, last], start, DURATION));
  const picture = boundaryPlot(
    {
      ...square,
      arrows: [
        arrow([1.13, -0.35], first, 0, "D"),
        arrow([0.35, -1.13], last, 3, "D"),
        { from: [0.7, -0.7], to: [0.42, -0.42], label: "leak" },
      ],
      trajectories: runs.map(({ points }) => points.filter((p) => p.time < SHOWN).map(ontoSquare)),
      markers: [
        ...STARTS.map((start) => ({ at: ontoSquare(start), hollow: true })),
        ...runs.map(({ rest }) => ({ at: ontoSquare(rest) })),
      ],
    },
    {
      ...SIZE,
      title,
      x: { domain: [-0.15, 1.7], ticks: [0, 1], tickLabels: ["0", "c"] },
      y: { domain: [-1.7, 0.15], ticks: [-1, 0], tickLabels: ["−c", "0"] },
    },
  );
  const panel = letter;
  return {
    panel: { letter, ...picture },
    path: runs.flatMap(({ points }, run) => points.map((point) => ({ panel, run, ...point }))),
    rests: runs.map(({ rest }, run) => ({ panel, kind, run, ...rest })),
    decoders: [
      { panel, kind, neuron: 0, decoder1: first[0], decoder2: first[1] },
      { panel, kind, neuron: 3, decoder1: last[0], decoder2: last[1] },
    ],
  };
}

/** Figure 2: the pyramid and its square slice, and four ways to meet the constraint at a vertex. */
export function figure2(): FigureResult {
  const square = slice(createPolytope({ encoders: SQUARE_ENCODERS }));
  const descent = runOnSquare(VERTEX_DECODERS["no-self"], { y1: -0.2, y2: -0.45, c: 0.45 }, 1.5);
  const a = boundaryPlot(pyramidScene(square, descent.points), {
    ...SIZE,
    title: "The pyramid",
    x: { hidden: true, domain: [-1.5, 1.5] },
    y: { hidden: true, domain: [-2.65, 0.2] },
  });
  const axis = { domain: [-1.8, 1.8], ticks: [-1, 0, 1], tickLabels: ["−c", "0", "c"] } as const;
  const b = boundaryPlot(
    {
      ...square,
      arrows: SQUARE_ENCODERS.map((encoder, face) => arrow(encoder, encoder, face, "E")),
      markers: square.corners.map((at) => ({ at })),
    },
    { ...SIZE, title: "A slice: the square", x: axis, y: axis },
  );
  const closeUps = CLOSE_UPS.map((entry) => closeUp(square, entry));
  const [c, d, e, f] = closeUps.map(({ panel }) => panel);
  return {
    picture: composeFigure(
      [
        [{ letter: "a", ...a }, { letter: "b", ...b }, c],
        [d, e, f],
      ],
      { gap: 6 },
    ),
    tables: {
      "ab-faces": square.edges.map(({ face, from, to }) => ({
        neuron: face,
        ...{ fromY1: from[0], fromY2: from[1], toY1: to[0], toY2: to[1] },
      })),
      "cdef-decoders": closeUps.flatMap(({ decoders }) => decoders),
      "acdef-trajectories": [
        ...descent.points.map((point) => ({ panel: "a", run: 0, ...point })),
        ...closeUps.flatMap(({ path }) => path),
      ],
      "cdef-fixed-points": closeUps.flatMap(({ rests }) => rests),
    },
  };
}
