import { describe, expect, it } from "vitest";
import {
  createNetwork,
  euler,
  exact,
  simulate,
  type Network,
  type TiePolicy,
} from "../src/index.js";
import { cubeNetwork, denseNetwork, kernels } from "./networks.js";

const record = { spikes: true };

/** The method as a textbook has it, stepping every voltage. Returns [step, neuron] pairs. */
function textbookEuler(
  network: Network,
  start: Float64Array,
  dt: number,
  steps: number,
  ties: TiePolicy,
) {
  const voltages = start.slice();
  const spikes: [number, number][] = [];
  const above = () =>
    [...voltages.keys()].filter((i) => voltages[i] >= 1).sort((a, b) => voltages[b] - voltages[a]);
  for (let step = 0; step < steps; step++) {
    do {
      for (const j of ties === "all" ? above() : above().slice(0, 1)) {
        spikes.push([step, j]);
        network.weights.column(j).forEach((weight, i) => (voltages[i] += weight));
      }
    } while (ties === "repeat" && above().length > 0);
    voltages.forEach((v, i) => (voltages[i] = v + dt * (network.input[i] - v)));
  }
  return { spikes, voltages };
}

describe.each(kernels)("Euler's method on the %s kernel", (kernel) => {
  describe.each(["highest", "repeat", "all"] as const)("with the tie policy %s", (ties) => {
    const dense = {
      network: denseNetwork(21, { spread: 6 }),
      initialVoltages: new Float64Array(21),
    };

    it.each([dense, cubeNetwork(20, 2)])(
      "equals the textbook loop",
      ({ network, initialVoltages }) => {
        const dt = 0.013;
        const integrator = euler({ dt, ties, kernel });
        const run = simulate(network, { duration: 100 * dt, initialVoltages, integrator, record });
        const expected = textbookEuler(network, initialVoltages, dt, 100, ties);
        const { times, neurons } = run.spikes!;
        expect(run.spikeCount).toBeGreaterThan(40);
        expect(Array.from(times, (t, k) => [Math.round(t / dt), neurons[k]])).toEqual(
          expected.spikes,
        );
        run.finalVoltages.forEach((v, i) => expect(v).toBeCloseTo(expected.voltages[i], 4));
      },
    );
  });

  it("converges to the exact integrator at first order", () => {
    const weights = [
      [-1, -0.2, 0.1],
      [-0.1, -1, -0.3],
      [0.05, -0.2, -1],
    ];
    const network = createNetwork({ weights, thresholds: 1, input: [2, 3.1, 2.6] });
    const truth = simulate(network, { duration: 4, integrator: exact({ kernel }), record }).spikes!;
    for (const dt of [1e-3, 1e-4, 1e-5]) {
      const run = simulate(network, { duration: 4, integrator: euler({ dt, kernel }), record });
      expect(run.method).toBe("euler");
      expect(run.spikes!.neurons).toEqual(truth.neurons);
      const error = Math.max(...run.spikes!.times.map((t, k) => Math.abs(t - truth.times[k])));
      expect(error / dt).toBeGreaterThan(0.1);
      expect(error / dt).toBeLessThan(10);
    }
  });
});
