import { direction, times, type Vector } from "../plane.js";
import type { Face, Scene } from "./scene.js";

/** A scene to start from, after a panel of the paper's figures 1 and 2. */
export interface Preset extends Pick<Scene, "faces" | "isClosed" | "start"> {
  readonly label: string;
  readonly story: string;
  /** γ, if the scene needs one. */
  readonly reset?: number;
}

/** Four faces that curve around the origin like a bowl, from left to right. */
function bowl(decoderAngles: readonly number[]): Face[] {
  const anchors: Vector[] = [
    [-1.35, 1.36],
    [-0.45, 1],
    [0.45, 1],
    [1.35, 1.36],
  ];
  return [-122, -102, -78, -58].map((angle, i) => ({
    anchor: anchors[i],
    angle,
    decoder: times(1.3, direction(decoderAngles[i])),
  }));
}

/** The square that stores (1, −1) and (−1, 1). Faces 1 and 4 meet at the first: D₁ + D₄ = (1, −1). */
function square(first: Vector): Face[] {
  const fourth: Vector = [1 - first[0], -1 - first[1]];
  const decoders = [first, times(-1, fourth), times(-1, first), fourth];
  return [0, 90, 180, -90].map((angle, i) => ({
    anchor: direction(angle),
    angle,
    decoder: decoders[i],
  }));
}

export const PRESETS = {
  neuron: {
    label: "One neuron",
    story:
      "A neuron is a wall. The leak pulls the state toward the origin, and each time it reaches the wall, a spike kicks it back along the arrow.",
    faces: [{ anchor: [0.6, 1.05], angle: -75, decoder: times(1.4, direction(105)) }],
    isClosed: false,
    start: [1.7, 1.7],
  },
  bowl: {
    label: "A bowl",
    story:
      "Four neurons make a bowl. Their arrows point straight in, so the state bounces down to the vertex nearest the origin, from wherever it starts.",
    faces: bowl([58, 78, 102, 122]),
    isClosed: false,
    start: [-1.75, 1.72],
  },
  tilted: {
    label: "Two memories",
    story:
      "The same bowl with tilted arrows. Now two vertices can hold the state, and the start decides which: the network has two memories.",
    faces: bowl([100, 143, 37, 80]),
    isClosed: false,
    start: [0.25, 2.2],
  },
  square: {
    label: "Optimized",
    story:
      "Each arrow lies along its own wall, so no neuron holds itself up: it drives its partner. The corners (1, −1) and (−1, 1) are stored.",
    faces: square([0, -1]),
    isClosed: true,
    start: [0.7, 0.45],
  },
  symmetric: {
    label: "Symmetric",
    story:
      "Both arrows of a corner point the way of that corner, as the Hebbian and pseudoinverse rules set them. With equal kicks, it takes a reset to make both fire.",
    faces: square([0.5, -0.5]),
    reset: 0.75,
    isClosed: true,
    start: [0.7, 0.45],
  },
  uneven: {
    label: "Uneven",
    story:
      "The two arrows of a corner need not be alike. All that matters for holding it is that they add up to the corner.",
    faces: square([0.3, -0.85]),
    isClosed: true,
    start: [0.7, 0.45],
  },
  selfish: {
    label: "Selfish",
    story:
      "The arrows still add up to the corner, but each props up only its own wall, so one neuron takes over. Raise the reset above 1 to make them share.",
    faces: square([1, 0]),
    isClosed: true,
    start: [0.75, -0.6],
  },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;
export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];
