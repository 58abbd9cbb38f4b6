// What every engine must do, on each of its kernels.
import { createRandom, Matrix } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import {
  clocked,
  createNetwork,
  deadNeurons,
  euler,
  exact,
  pulse,
  rate,
  simulate,
  startSimulation,
  type Integrator,
} from "../src/index.js";
import { cubeNetwork, diagonal, kernels, largestGap, oneNeuron, synapticCube } from "./networks.js";
import { replayError } from "./replay.js";

const spiking = kernels.flatMap((kernel) => [
  exact({ kernel }),
  euler({ kernel }),
  clocked({ kernel, dt: 0.002 }),
]);
const named = (integrators: Integrator[]) =>
  integrators.map((each) => [each.method, each.kernel, each] as const);
const unconnected = (input: number[]) =>
  createNetwork({ weights: diagonal(input.length, -1), thresholds: 1, input });

describe.each(named([...spiking, rate()]))(
  "the %s engine on the %s kernel",
  (method, kernel, integrator) => {
    const cube = method === "clocked" ? synapticCube(40, 1) : cubeNetwork(40, 1);
    const { network, isActive } = cube;
    const options = { ...cube, integrator, record: { spikes: true } };

    it("filters a pulse", () => {
      const stimuli = [pulse({ start: 0.505, duration: 1, input: 0.4 })];
      const run = simulate(oneNeuron(0), { duration: 2, integrator, stimuli });
      expect(run).toMatchObject({ method, kernel, spikeCount: 0 });
      expect(run.finalVoltages[0]).toBeCloseTo(0.4 * (1 - Math.exp(-1)) * Math.exp(-0.495), 4);
    });

    it("fires a strongly driven neuron at the rate I − T + γ/2", () => {
      const { counts } = simulate(oneNeuron(20.5), { duration: 10, integrator });
      expect(Math.abs(counts[0] - 200)).toBeLessThanOrEqual(1);
    });

    it("recalls a pattern at the rate κ", () => {
      const simulation = startSimulation(network, options);
      simulation.advance(10);
      const before = simulation.counts();
      simulation.advance(5);
      const rates = simulation.counts().map((count, i) => (count - before[i]) / 5);
      expect(
        largestGap(
          rates,
          isActive.map((active) => 10 * active),
        ),
      ).toBeLessThan(0.5);
    });

    it("silences a neuron from its death on", () => {
      const perturbations = [deadNeurons({ neurons: [0], at: 1 })];
      const { counts, dead } = simulate(unconnected([20.5, 20.5]), {
        duration: 3,
        integrator,
        perturbations,
      });
      expect(largestGap(counts, [20, 60])).toBeLessThanOrEqual(1);
      expect([...dead]).toEqual([0]);
    });

    it("gives the same run in pieces, and again from a snapshot", () => {
      const simulation = startSimulation(network, options);
      simulation.advance(0.375);
      const snapshot = simulation.snapshot();
      simulation.advance(0.5);
      simulation.restore(snapshot);
      for (const piece of [0.125, 0, 0.5]) simulation.advance(piece);
      expect(simulation.result()).toEqual(simulate(network, { ...options, duration: 1 }));
    });

    it("runs weights that were changed in place", () => {
      const changing = oneNeuron(20.5);
      simulate(changing, { duration: 1, integrator });
      (changing.weights as Matrix).data[0] = -4;
      expect(
        Math.abs(simulate(changing, { duration: 10, integrator }).counts[0] - 54),
      ).toBeLessThan(1.5);
    });
  },
);

describe.each(named(spiking))(
  "the spikes of the %s engine on the %s kernel",
  (method, _, integrator) => {
    it("follow the f–I curve, beside a neuron whose input equals its threshold", () => {
      const { counts } = simulate(unconnected([0, 0.5, 1, 1.5, 2]), { duration: 200, integrator });
      expect([...counts.subarray(0, 3)]).toEqual([0, 0, 0]);
      expect(largestGap(counts.subarray(3), [182, 288])).toBeLessThanOrEqual(
        method === "exact" ? 0 : 1,
      );
    });

    it("never come from a neuron whose input equals its threshold", () => {
      const coarse = method === "exact" ? integrator : { ...integrator, dt: 0.05 };
      expect(simulate(oneNeuron(1), { duration: 1000, integrator: coarse }).spikeCount).toBe(0);
    });

    it("agree with their counts when the budget has run out", () => {
      const options = { integrator, maxSpikes: 25, record: { spikes: true } };
      const simulation = startSimulation(unconnected([5, 9, 14]), options);
      expect(() => simulation.advance(10)).toThrow(
        expect.objectContaining({ code: "spike-budget" }),
      );
      const { spikes, counts, spikeCount, duration } = simulation.result();
      expect(counts.map((_, i) => spikes!.neurons.filter((neuron) => neuron === i).length)).toEqual(
        counts,
      );
      expect(spikes!.times).toHaveLength(spikeCount);
      expect(spikes!.times.at(-1)).toBeLessThanOrEqual(duration);
    });
  },
);

describe("the exact engine's SIMD kernel, on networks that are not memories", () => {
  const strengths = {
    unconnected: [0, 0],
    excitatory: [0, 0.6],
    mixed: [-1, 1],
    inhibitory: [-8, 0],
  };

  it.each(Object.entries(strengths))(
    "fires as the float64 loop does in %s ones",
    (name, [low, high]) => {
      let spikes = 0;
      for (let seed = 0; seed < 25; seed++) {
        const random = createRandom(seed, name);
        const size = 1 + random.integer(40);
        const thresholds = Array.from({ length: size }, () => 0.5 + 2 * random.uniform());
        const network = createNetwork({
          weights: Matrix.generate(size, size, (i, j) =>
            i === j ? -1 - random.uniform() : (low + (high - low) * random.uniform()) / size,
          ),
          thresholds,
          input: thresholds.map(
            (threshold) => threshold + [-1, 0, 1e-3, 4][random.integer(4)] * random.uniform(),
          ),
        });
        const [fast, plain] = kernels.map((kernel) =>
          simulate(network, {
            duration: 20,
            integrator: exact({ kernel }),
            record: { spikes: true },
          }),
        );
        expect(replayError(network, fast), `seed ${seed}`).toBeLessThan(1e-4);
        expect(largestGap(fast.counts, plain.counts), `seed ${seed}`).toBeLessThanOrEqual(1);
        spikes += plain.spikeCount;
      }
      expect(spikes).toBeGreaterThan(1000);
    },
  );
});
