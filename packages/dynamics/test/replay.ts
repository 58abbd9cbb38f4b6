import type { Network, Run } from "../src/index.js";

interface Setting {
  /** Pulses of input, c(t). */
  pulses?: { start: number; duration: number; input: ArrayLike<number> }[];
  delay?: number;
  refractory?: number;
  dead?: { neurons: number[]; at: number };
}

/**
 * Replays the spikes of a run in float64 from the dense W, with none of the package's code, and
 * returns the largest violation: a spike below threshold or from a neuron that is not the highest,
 * a neuron that is left above threshold as time passes, or a final voltage that differs.
 */
export function replayError(network: Network, run: Run, setting: Setting = {}): number {
  const { pulses = [], delay = 0, refractory = 0, dead } = setting;
  const { size, thresholds } = network;
  const columns = network.weights.toDense().transpose().toRows();
  const voltages = run.initialVoltages.slice();
  const freeFrom = new Float64Array(size);
  const diesAt = new Float64Array(size).fill(Infinity);
  for (const neuron of dead?.neurons ?? []) diesAt[neuron] = dead!.at;

  // At one instant, arrivals come before spikes.
  const events: { time: number; order: number; spike?: number; arrival?: number }[] = [];
  const marks = pulses.flatMap(({ start, duration }) => [start, start + duration]);
  for (const time of [...marks, dead?.at ?? 0, run.duration]) events.push({ time, order: 0 });
  run.spikes!.times.forEach((time, k) => {
    const neuron = run.spikes!.neurons[k];
    events.push({ time, order: 1, spike: neuron });
    if (delay > 0) events.push({ time: time + delay, order: 0, arrival: neuron });
  });
  events.sort((a, b) => a.time - b.time || a.order - b.order);

  let [now, error] = [0, 0];
  const margin = (i: number) => voltages[i] - thresholds[i];
  for (const { time, spike, arrival } of events.filter(({ time }) => time <= run.duration)) {
    if (time - now > 1e-13) {
      const active = pulses.filter(({ start, duration }) => start <= now && now < start + duration);
      const decay = Math.exp(now - time);
      for (let i = 0; i < size; i++) {
        let target = network.input[i];
        for (const { input } of active) target += input[i];
        if (freeFrom[i] <= now && now < diesAt[i]) error = Math.max(error, margin(i));
        voltages[i] = target + (voltages[i] - target) * decay;
        if (freeFrom[i] < time - 1e-12 && now < diesAt[i]) error = Math.max(error, margin(i));
      }
      now = time;
    }
    if (arrival !== undefined) {
      for (let i = 0; i < size; i++) if (i !== arrival) voltages[i] += columns[arrival][i];
    }
    if (spike === undefined) continue;
    if (time < freeFrom[spike] - 1e-12 || time >= diesAt[spike]) return Infinity;
    error = Math.max(error, -margin(spike));
    for (let i = 0; i < size; i++) {
      if (freeFrom[i] < time - 1e-12 && time < diesAt[i])
        error = Math.max(error, margin(i) - margin(spike));
    }
    for (let i = 0; i < size; i++) if (delay === 0 || i === spike) voltages[i] += columns[spike][i];
    freeFrom[spike] = time + refractory;
  }
  return voltages.reduce(
    (worst, v, i) => Math.max(worst, Math.abs(v - run.finalVoltages[i])),
    error,
  );
}
