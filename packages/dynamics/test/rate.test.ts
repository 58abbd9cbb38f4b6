import { describe, expect, it } from "vitest";
import {
  createNetwork,
  rate,
  refractory,
  simulate,
  startSimulation,
  synapticFailure,
  type Network,
  type SimulationOptions,
} from "../src/index.js";
import {
  cubeNetwork,
  denseNetwork,
  diagonal,
  largestGap,
  lowRankNetwork,
  oneNeuron,
  synapticCube,
} from "./networks.js";

function meanRates(network: Network, options: SimulationOptions): Float64Array {
  const simulation = startSimulation(network, options);
  simulation.advance(6);
  const before = simulation.counts();
  simulation.advance(10);
  return simulation.counts().map((count, i) => (count - before[i]) / 10);
}

describe("the rate engine", () => {
  it("fires at max(0, I − T + γ/2) / γ, with no spikes", () => {
    const network = createNetwork({ weights: diagonal(3, -2), thresholds: 1, input: [-1, 3, 20] });
    const record = { spikes: true, rates: true, interval: 1 };
    const run = simulate(network, { duration: 2, integrator: rate(), record });
    expect(largestGap(run.counts, [0, 3, 20])).toBeLessThan(1e-9);
    expect(run.rates!.get(2, 2)).toBeCloseTo(10 * (1 - Math.exp(-2)), 9);
    expect([run.method, run.spikeCount, run.spikes!.times.length]).toEqual(["rate", 0, 0]);
  });

  const paper = cubeNetwork(100, 5);
  const stiff = denseNetwork(30).weights.toDense();
  it.each<[string, { network: Network } & SimulationOptions]>([
    ["a cube with synapses", synapticCube(100, 1)],
    ["the paper's cube", paper],
    [
      "the paper's cube with dense weights",
      {
        ...paper,
        network: createNetwork({ ...paper.network, weights: paper.network.weights.toDense() }),
      },
    ],
    ["a dense network", { network: denseNetwork(30, { spread: 1 }) }],
    ["a low-rank network", { network: lowRankNetwork(30, 3) }],
    [
      "strong inhibition",
      {
        network: createNetwork({
          weights: { ...stiff, data: stiff.data.map((w) => w - 5) },
          thresholds: 1,
          input: 1500,
        }),
      },
    ],
  ])("has the mean rates of the spikes in %s", (_, { network, ...options }) => {
    const spiking = meanRates(network, options);
    expect(Math.max(...spiking)).toBeGreaterThan(2);
    const gaps = meanRates(network, { ...options, integrator: rate() }).map((r, i) =>
      Math.abs(r - spiking[i]),
    );
    // The two differ most, by half a spike per τ, in a neuron that rests just below threshold.
    expect(Math.max(...gaps)).toBeLessThan(0.75);
    expect(gaps.reduce((a, b) => a + b) / gaps.length).toBeLessThan(0.2);
  });

  it("takes smaller steps for stiff weights, and refuses a step that is too long for them", () => {
    const network = createNetwork({
      weights: [
        [-1, -8],
        [8, -1],
      ],
      thresholds: 0.5,
      input: [45, -35],
    });
    // W r + I = 0.
    const expected = [5, 5];
    expect(
      largestGap(meanRates(network, { integrator: rate(), initialRates: [5.3, 4.8] }), expected),
    ).toBeLessThan(0.01);
    expect(() => startSimulation(network, { integrator: rate({ dt: 0.02 }) })).toThrow(/stiff/);
  });

  it.each<[RegExp, Network, SimulationOptions]>([
    [/refractory/, oneNeuron(), { perturbations: [refractory(1)] }],
    [/failures/, oneNeuron(), { perturbations: [synapticFailure(0.5)] }],
    [
      /neuron 0, which has no negative reset/,
      createNetwork({ ...oneNeuron(), weights: [[0]] }),
      {},
    ],
    [
      /without end/,
      createNetwork({
        weights: [
          [-1, 2],
          [2, -1],
        ],
        thresholds: 1,
        input: 2,
      }),
      {},
    ],
  ])("refuses: %s", (message, network, options) => {
    expect(() => simulate(network, { ...options, duration: 20, integrator: rate() })).toThrow(
      message,
    );
  });
});
