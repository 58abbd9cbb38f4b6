import { dot, plus, times, type Vector } from "../plane.js";
import type { Scene } from "./scene.js";
import { wireScene, type Wiring } from "./wire-scene.js";

/** All that a scene remembers. The voltages follow from it, so a face can move in mid-run. */
export interface SceneState {
  readonly time: number;
  /** y. */
  readonly latent: Vector;
  /** r. */
  readonly rates: readonly number[];
  /** Σr, with the inhibition that the run began with. */
  readonly pool: number;
}

export function initialState(scene: Scene): SceneState {
  // Enough inhibition for a closed shape to start at its drawn size.
  const pool = scene.isClosed ? scene.rate * (2 + scene.reset / wireScene(scene).inhibition) : 0;
  return { time: 0, latent: scene.start, rates: scene.faces.map(() => 0), pool };
}

/** Between spikes everything decays as e⁻ᵗ. */
export function leakUntil(state: SceneState, time: number): SceneState {
  const decay = Math.exp(state.time - time);
  const rates = state.rates.map((rate) => rate * decay);
  return { time, latent: times(decay, state.latent), rates, pool: state.pool * decay };
}

export function afterSpike(state: SceneState, { faces, rate }: Scene, neuron: number): SceneState {
  return {
    time: state.time,
    latent: plus(state.latent, times(1 / rate, faces[neuron].decoder)),
    rates: state.rates.map((own, i) => (i === neuron ? own + 1 : own)),
    pool: state.pool + 1,
  };
}

/** V − T. */
export function voltagesOf(state: SceneState, { rate, reset }: Scene, wiring: Wiring): number[] {
  const { encoders, inhibition, drive } = wiring;
  return encoders.map(
    (encoder, i) =>
      rate * dot(encoder, state.latent) -
      reset * state.rates[i] -
      inhibition * state.pool +
      drive[i],
  );
}

/** How large a closed shape is now, by its farthest face: the height of the state in the cone. */
export function sizeOf(state: SceneState, scene: Scene, { inhibition, drive }: Wiring): number {
  if (!scene.isClosed) return 1;
  const size = inhibition * state.pool - drive[0] + scene.reset * Math.max(...state.rates);
  return Math.max(0.05, size / scene.rate);
}
