import { createNetwork, simulate } from "@spikehedron/dynamics";
import { multiply, type Matrix } from "@spikehedron/linalg";

/** A network of low rank, W = E D, whose neuron i fires when Eᵢ·y + drive reaches 0. */
export interface LatentNetwork {
  encoders: Matrix;
  decoders: Matrix;
  drive: ArrayLike<number> | number;
}

export interface PathPoint {
  time: number;
  latent: number[];
}

export interface LatentPath {
  /** The start, the latents just before and just after each spike, and the end. */
  points: PathPoint[];
  /** The mean of y over the second half of the run: D times the mean rates. */
  rest: number[];
}

/**
 * Simulates the network from the latent state `start`. Between spikes y leaks along a straight line
 * to the origin, so the corners at the spikes give its whole path exactly.
 */
export function latentPath(
  { encoders, decoders, drive }: LatentNetwork,
  start: number[],
  duration: number,
): LatentPath {
  const network = createNetwork({
    weights: multiply(encoders, decoders),
    thresholds: 0,
    input: drive,
  });
  const initialVoltages = encoders.apply(start).map((value, i) => value + network.input[i]);
  const { spikes } = simulate(network, { duration, initialVoltages, record: { spikes: true } });

  const points: PathPoint[] = [{ time: 0, latent: start }];
  const leakUntil = (time: number): number[] => {
    const last = points[points.length - 1];
    return last.latent.map((value) => value * Math.exp(last.time - time));
  };
  const rates = new Float64Array(network.size);
  spikes?.times.forEach((time, spike) => {
    const neuron = spikes.neurons[spike];
    const before = leakUntil(time);
    const after = before.map((value, k) => value + decoders.get(k, neuron));
    points.push({ time, latent: before }, { time, latent: after });
    if (time > duration / 2) rates[neuron] += 2 / duration;
  });
  points.push({ time: duration, latent: leakUntil(duration) });
  return { points, rest: Array.from(decoders.apply(rates)) };
}
