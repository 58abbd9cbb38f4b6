import { direction, dot, type Vector } from "../plane.js";

/** One neuron: the line at which it fires, and the jump that its spike makes. */
export interface Face {
  /** A point on the line. */
  readonly anchor: Vector;
  /** The direction of the encoder, in degrees. The neuron fires on that side of the line. */
  readonly angle: number;
  readonly decoder: Vector;
}

/** A network with two latent dimensions. */
export interface Scene {
  readonly faces: readonly Face[];
  /**
   * Whether the faces surround the origin. The leak then leads away from them, and it takes shared
   * inhibition, a third dimension, to keep the neurons firing.
   */
  readonly isClosed: boolean;
  /** γ. */
  readonly reset: number;
  /** κ: a spike moves y by D / κ. */
  readonly rate: number;
  readonly start: Vector;
}

/** E_i and h_i: the neuron is silent while E_i · y < h_i. */
export function halfPlane({ anchor, angle }: Face): { encoder: Vector; threshold: number } {
  const encoder = direction(angle);
  return { encoder, threshold: dot(encoder, anchor) };
}
