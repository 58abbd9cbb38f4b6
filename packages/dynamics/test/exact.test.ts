import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createNetwork, exact, simulate } from "../src/index.js";
import { cubeNetwork, denseNetwork, kernels, oneNeuron } from "./networks.js";
import { replayError } from "./replay.js";

const record = { spikes: true };

describe.each(kernels)("the exact integrator on the %s kernel", (kernel) => {
  const integrator = exact({ kernel });
  const tolerance = kernel === "simd" ? 1e-4 : 1e-9;

  it("fires one neuron with the period ln(I / (I − T))", () => {
    fc.assert(
      fc.property(fc.double({ min: 1.01, max: 30, noNaN: true }), (input) => {
        const run = simulate(oneNeuron(input), { duration: 20, integrator, record });
        const period = Math.log(input / (input - 1));
        expect(run).toMatchObject({ kernel, method: "exact", spikeCount: Math.floor(20 / period) });
        const errors = run.spikes!.times.map((time, k) => Math.abs(time - (k + 1) * period));
        expect(Math.max(...errors)).toBeLessThan(1e-10);
      }),
      { numRuns: 30 },
    );
  });

  it("lets a neuron below threshold relax to its input", () => {
    const run = simulate(oneNeuron(0.5), { duration: 2, initialVoltages: [-1], integrator });
    expect(run.spikeCount).toBe(0);
    expect(run.finalVoltages[0]).toBeCloseTo(0.5 - 1.5 * Math.exp(-2), 12);
  });

  it("never fires a neuron that only approaches threshold", () => {
    const network = createNetwork({
      weights: [
        [-1, 0],
        [0, -1],
      ],
      thresholds: 1,
      input: [1, 2],
    });
    const { counts } = simulate(network, { duration: 30, integrator });
    expect([...counts]).toEqual([0, Math.floor(30 / Math.LN2)]);
  });

  it("fires two identical, unconnected neurons together", () => {
    const network = createNetwork({
      weights: [
        [-1, 0],
        [0, -1],
      ],
      thresholds: 1,
      input: 2,
    });
    const run = simulate(network, { duration: 5, integrator, record });
    expect([...run.counts]).toEqual([7, 7]);
    run.spikes!.times.forEach((time, k) => expect(time).toBeCloseTo(((k >> 1) + 1) * Math.LN2, 6));
  });

  it("makes two identical neurons that inhibit each other take turns", () => {
    const network = createNetwork({
      weights: [
        [-1, -0.5],
        [-0.5, -1],
      ],
      thresholds: 1,
      input: 3,
    });
    const run = simulate(network, { duration: 10, integrator, record });
    expect(run.spikeCount).toBeGreaterThan(20);
    expect(run.spikes!.neurons).toEqual(run.spikes!.neurons.map((_, k) => k % 2));
    expect(replayError(network, run)).toBeLessThan(tolerance);
  });

  it("fires the highest first, and a neuron without drive when it is kicked", () => {
    const weights = [
      [-5, 0, 0],
      [0, -5, 0],
      [0, 2, -5],
    ];
    const network = createNetwork({ weights, thresholds: 1, input: [0, 0.5, -3] });
    const run = simulate(network, {
      duration: 1,
      initialVoltages: [1.2, 2, 0.5],
      integrator,
      record,
    });
    expect([...run.spikes!.neurons]).toEqual([1, 2, 0]);
    expect([...run.spikes!.times]).toEqual([0, 0, 0]);
  });

  it("replays from the dense weights, at any size and with any drives", () => {
    const size = fc.integer({ min: 1, max: 70 });
    fc.assert(
      fc.property(size, fc.constantFrom(0, 2, 6), fc.nat(), (size, spread, seed) => {
        const network = denseNetwork(size, { seed, spread });
        const run = simulate(network, { duration: 3, integrator, record });
        expect(replayError(network, run)).toBeLessThan(tolerance);
      }),
      { numRuns: 40 },
    );
  });

  it("stays finite and right for 1000τ", () => {
    const { network, initialVoltages } = cubeNetwork(6, 1);
    const run = simulate(network, { duration: 1000, initialVoltages, integrator, record });
    expect(run.spikeCount).toBeGreaterThan(50_000);
    expect(replayError(network, run)).toBeLessThan(tolerance);
  });
});
