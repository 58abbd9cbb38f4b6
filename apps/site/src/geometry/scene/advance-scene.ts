import { createNetwork, exact, simulate, type Spikes } from "@spikehedron/dynamics";
import { InputError } from "@spikehedron/linalg";
import type { SpikeChunk } from "../../common/plots/draw-raster.js";
import type { Vector } from "../plane.js";
import { afterSpike, leakUntil, sizeOf, voltagesOf, type SceneState } from "./scene-state.js";
import type { Scene } from "./scene.js";
import { wireScene } from "./wire-scene.js";

/** More spikes than any balanced scene fires: at once, and in each τ. */
const RUNAWAY = { burst: 400, rate: 2000 };

/** A corner of the trajectory, which is straight between spikes. */
export interface PathPoint {
  readonly latent: Vector;
  /** The size of the shape, where 1 is as drawn. */
  readonly size: number;
}

export interface SceneFrame extends SpikeChunk {
  readonly state: SceneState;
  readonly path: readonly PathPoint[];
}

/** Simulates a scene for a while. Undefined if its spikes set off ever more spikes. */
export function advanceScene(
  scene: Scene,
  from: SceneState,
  duration: number,
): SceneFrame | undefined {
  const wiring = wireScene(scene);
  const network = createNetwork({ weights: wiring.weights, thresholds: 0, input: wiring.drive });
  let fired: Spikes | undefined;
  try {
    fired = simulate(network, {
      duration,
      initialVoltages: voltagesOf(from, scene, wiring),
      // Each frame has a network of its own, and of so few neurons that SIMD would gain nothing.
      integrator: exact({ kernel: "float64" }),
      maxSpikes: Math.ceil(RUNAWAY.burst + RUNAWAY.rate * duration),
      record: { spikes: true },
    }).spikes;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  if (!fired) return undefined;

  const { times, neurons } = fired;
  const spikes = Array.from(times, (time, i) => ({ time: from.time + time, row: neurons[i] }));
  const states = [from];
  for (const { time, row } of spikes) {
    const before = leakUntil(states[states.length - 1], time);
    states.push(before, afterSpike(before, scene, row));
  }
  const state = leakUntil(states[states.length - 1], from.time + duration);
  const path = [...states, state].map((at) => ({
    latent: at.latent,
    size: sizeOf(at, scene, wiring),
  }));
  return { time: state.time, spikes, state, path };
}
