import type { Matrix } from "@spikehedron/linalg";
import { boundaryPlot, composeFigure } from "@spikehedron/plots";
import type { Arrow, LatentScene, Panel, Point } from "@spikehedron/plots";
import type { FigureResult, Row } from "../figure.js";
import { subscript } from "../subscript.js";
import {
  convexBoundary,
  decodersAgainst,
  driveOf,
  ENCODER_ANGLES,
  faceMiddle,
  runOnBoundary,
  TURNED_ANGLES,
  unitVector,
} from "./convex-boundary.js";

const STARTS: Point[] = [
  [-0.68, -2.85],
  [-2.85, -0.68],
  [-1.2, -1.38],
  [-1.38, -1.2],
];
const DURATION = 20;
/** The zigzag repeats after this time, and would only blot the page. */
const SHOWN = 2.5;
const AXIS = { domain: [-3, 0], ticks: [-3, -2, -1, 0] } as const;

function panel(letter: string, title: string, scene: LatentScene): Panel {
  const options = { title, width: 340, height: 338, x: AXIS, y: AXIS };
  return { letter, ...boundaryPlot(scene, options) };
}

function arrowFrom(degrees: number, [dx, dy]: Point, face: number, symbol: string): Arrow {
  const from = faceMiddle(degrees);
  return { from, to: [from[0] + dx, from[1] + dy], face, label: symbol + subscript(face) };
}

function encoderArrow(degrees: number, face: number): Arrow {
  const [x, y] = unitVector(degrees);
  return arrowFrom(degrees, [0.35 * x, 0.35 * y], face, "E");
}

/** Trajectories from each start, under decoders that are drawn at 2.5 times their length. */
function dynamics(letter: string, decoders: Matrix): { scene: LatentScene; rows: Row[][] } {
  const paths = STARTS.map((start) => runOnBoundary(decoders, start, DURATION));
  const scene: LatentScene = {
    ...convexBoundary(),
    arrows: ENCODER_ANGLES.map((degrees, i) =>
      arrowFrom(degrees, [2.5 * decoders.get(0, i), 2.5 * decoders.get(1, i)], i, "D"),
    ),
    trajectories: paths.map(({ points }) =>
      points.filter(({ time }) => time < SHOWN).map(({ latent: [x, y] }) => [x, y]),
    ),
    markers: [
      ...STARTS.map((at) => ({ at, hollow: true })),
      ...paths.map(({ rest: [x, y] }) => ({ at: [x, y] as const })),
    ],
  };
  const trajectories = paths.flatMap(({ points }, run) =>
    points.map(({ time, latent: [y1, y2] }) => ({ panel: letter, run, time, y1, y2 })),
  );
  const rests = paths.map(({ rest: [y1, y2] }, run) => ({ panel: letter, run, y1, y2 }));
  return { scene, rows: [trajectories, rests] };
}

/** Figure 1: thresholds bound a convex region, and decoders set the dynamics on its boundary. */
export function figure1(): FigureResult {
  const [orthogonal, turned] = [ENCODER_ANGLES, TURNED_ANGLES].map(decodersAgainst);
  const [c, d] = [dynamics("c", orthogonal), dynamics("d", turned)];
  const one = ENCODER_ANGLES[1];
  const a = panel("a", "One neuron: a half-space", {
    corners: convexBoundary([one]).corners,
    edges: convexBoundary([one]).edges.map((edge) => ({ ...edge, face: 1 })),
    arrows: [encoderArrow(one, 1)],
    notes: [
      { at: [-2, -2.1], text: "subthreshold, V₁ < T₁" },
      { at: [-0.65, -0.3], text: "suprathreshold, V₁ > T₁" },
    ],
  });
  const b = panel("b", "A population: a convex boundary", {
    ...convexBoundary(),
    arrows: ENCODER_ANGLES.map(encoderArrow),
    notes: [
      { at: [-2, -2.1], text: "all neurons below threshold" },
      { at: [-0.6, -0.2], text: "at least one above" },
    ],
  });
  const neurons = ENCODER_ANGLES.map((degrees, neuron) => ({
    neuron,
    encoder1: unitVector(degrees)[0],
    encoder2: unitVector(degrees)[1],
    drive: driveOf(unitVector(degrees)),
    orthogonalDecoder1: orthogonal.get(0, neuron),
    orthogonalDecoder2: orthogonal.get(1, neuron),
    turnedDecoder1: turned.get(0, neuron),
    turnedDecoder2: turned.get(1, neuron),
  }));
  return {
    picture: composeFigure(
      [
        [a, b],
        [
          panel("c", "Orthogonal decoders: one fixed point", c.scene),
          panel("d", "Turned decoders: two others", d.scene),
        ],
      ],
      { gap: 6 },
    ),
    tables: {
      "abcd-neurons": neurons,
      "cd-trajectories": [...c.rows[0], ...d.rows[0]],
      "cd-fixed-points": [...c.rows[1], ...d.rows[1]],
    },
  };
}
