import { degreesOf, direction, minus, plus, times, type Vector } from "../plane.js";
import { halfPlane, type Face } from "./scene.js";

/** The length at which a unit decoder is drawn. */
const ARROW_SCALE = 0.55;
/** The length at which an encoder is drawn. Its end turns the face. */
const LEVER = 0.36;
/** The nearest that a closed shape's face may come to the origin. */
const CLEARANCE = 0.3;

/** A part of a face that can be dragged. */
export interface Grip {
  position(face: Face): Vector;
  move(face: Face, to: Vector): Face;
}

export const GRIPS = {
  anchor: {
    position: ({ anchor }) => anchor,
    move: (face, anchor) => ({ ...face, anchor }),
  },
  lever: {
    position: ({ anchor, angle }) => plus(anchor, times(LEVER, direction(angle))),
    move: (face, to) => ({ ...face, angle: degreesOf(minus(to, face.anchor)) }),
  },
  tip: {
    position: ({ anchor, decoder }) => plus(anchor, times(ARROW_SCALE, decoder)),
    move: (face, to) => ({ ...face, decoder: times(1 / ARROW_SCALE, minus(to, face.anchor)) }),
  },
} satisfies Record<string, Grip>;

/** Pushes a closed shape's face out until the origin is well inside it. */
export function keepInside(face: Face, isClosed: boolean): Face {
  const { encoder, threshold } = halfPlane(face);
  if (!isClosed || threshold >= CLEARANCE) return face;
  return { ...face, anchor: plus(face.anchor, times(CLEARANCE - threshold, encoder)) };
}
