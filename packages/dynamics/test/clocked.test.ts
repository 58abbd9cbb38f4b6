import { createRandom, LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import {
  clocked,
  createNetwork,
  deadNeurons,
  delay,
  exact,
  euler,
  refractory,
  roundedWeights,
  simulate,
  startSimulation,
  synapticFailure,
  voltageNoise,
  weightNoise,
  type ClockedOptions,
  type SimulationOptions,
} from "../src/index.js";
import { cubeNetwork, diagonal, kernels, largestGap, oneNeuron, synapticCube } from "./networks.js";

/** Neuron 0 fires once, in the first step, onto neuron 1. */
function oneSynapse(synapse: number, delay: number) {
  const weights = [
    [0, 0],
    [0.5, 0],
  ];
  return createNetwork({
    weights: diagonal(2, -10),
    thresholds: 1,
    input: 0,
    projections: [{ weights, synapse, delay }],
  });
}

function response(time: number, synapse: number): number {
  if (time < 1e-9) return 0;
  if (Math.abs(synapse - 1) < 1e-9) return time * Math.exp(-time);
  return (Math.exp(-time) - Math.exp(-time / synapse)) / (1 - synapse);
}

describe.each(kernels)("the clocked engine on the %s kernel", (kernel) => {
  const clock = (options?: ClockedOptions) => clocked({ kernel, ...options });

  it.each([
    [0.25, 0.1],
    [0.25, 0],
    [2, 4],
    [1, 0.5],
    [1 + 1e-12, 0.02],
    [0, 0.1],
    [1e-4, 0.1],
  ])("follows the closed form of a synapse of %f with a delay of %f", (synapse, lag) => {
    const { times, voltages, spikes } = simulate(oneSynapse(synapse, lag), {
      duration: 8,
      initialVoltages: [2, 0],
      integrator: clock(),
      record: { spikes: true, voltages: true, interval: 0.02 },
    });
    expect([...spikes!.times]).toEqual([0]);
    const expected = times!.map((time) => 0.5 * response(time - 0.02 - lag, synapse));
    expect(largestGap(voltages!.column(1), expected)).toBeLessThan(
      kernel === "simd" ? 2e-6 : 1e-11,
    );
  });

  it("converges on the exact spike times in proportion to dt", () => {
    const options = { duration: 4, record: { spikes: true } };
    const network = createNetwork({
      weights: diagonal(40, -1),
      thresholds: 1,
      input: Array.from({ length: 40 }, (_, i) => 2 + i / 20),
    });
    const firstTimes = (integrator: SimulationOptions["integrator"]) => {
      const { times, neurons } = simulate(network, { ...options, integrator }).spikes!;
      return network.input.map((_, i) => times.filter((_, k) => neurons[k] === i)[3]);
    };
    for (const dt of [0.02, 0.002, 0.0002]) {
      expect(largestGap(firstTimes(clock({ dt })), firstTimes(exact()))).toBeLessThan(2 * dt);
    }
  });

  it("converges as dt shrinks, with feedback through a synapse", () => {
    const network = createNetwork({
      weights: diagonal(8, -1),
      thresholds: 1,
      input: Array.from({ length: 8 }, (_, i) => 4 + i / 3),
      projections: [
        {
          weights: Matrix.generate(8, 8, (i, j) => 0.1 * Math.sin(i + 3 * j)),
          synapse: 0.25,
          delay: 0.1,
        },
      ],
    });
    const [coarse, fine, finest] = [0.02, 0.002, 0.0001].map(
      (dt) => simulate(network, { duration: 1, integrator: clock({ dt }) }).finalVoltages,
    );
    expect(largestGap(coarse, finest)).toBeLessThan(5 * 0.02);
    expect(largestGap(fine, finest)).toBeLessThan(largestGap(coarse, finest) / 4);
  });

  it("starts from the initial rates, which fill the delay", () => {
    const network = oneSynapse(0.25, 2);
    const options = { initialRates: [1, 0], integrator: clock({ dt: 0.002 }) };
    const held = 0.5 * (1 - Math.exp(-2));
    expect(simulate(network, { ...options, duration: 2 }).finalVoltages[1]).toBeCloseTo(held, 2);
    expect(simulate(network, { ...options, duration: 3 }).finalVoltages[1]).toBeCloseTo(
      held / Math.E + 0.125 * response(1, 0.25),
      2,
    );
    const perturbations = [deadNeurons({ neurons: [0] })];
    expect(
      simulate(network, { ...options, duration: 2, perturbations }).finalVoltages[1],
    ).toBeCloseTo(0, 5);
  });

  it.each([0, 0.1, 0.5, 3])("recalls a pattern at the rate κ, with a delay of %f", (lag) => {
    const { network, isActive, ...start } = synapticCube(100, 1, { delay: lag });
    const simulation = startSimulation(network, { ...start, integrator: clock() });
    simulation.advance(20);
    const before = simulation.counts();
    simulation.advance(5);
    const rates = simulation.counts().map((count, i) => (count - before[i]) / 5);
    expect(rates.map((rate) => Number(rate > 2))).toEqual(isActive);
    expect(rates.reduce((a, b) => a + b) / 100).toBeCloseTo(10, 0);
  });

  it("adds an extra delay to that of each projection", () => {
    const run = (lag: number, extra: number) =>
      simulate(oneSynapse(0.25, lag), {
        duration: 1,
        initialVoltages: [2, 0],
        integrator: clock(),
        perturbations: [delay(extra)],
      });
    expect(run(0.1, 0.2)).toEqual(run(0.3, 0));
  });

  it("keeps a neuron silent for its refractory period, rounded up to whole steps", () => {
    for (const [period, interval] of [
      [0.1, 0.1],
      [0.11, 0.12],
    ]) {
      const options = {
        duration: 2,
        integrator: clock(),
        perturbations: [refractory(period)],
        record: { spikes: true },
      };
      const { times } = simulate(oneNeuron(200), options).spikes!;
      expect(
        largestGap(
          times,
          times.map((_, k) => k * interval),
        ),
      ).toBeLessThan(1e-9);
    }
  });

  it("gives a free membrane the deviation σ, even on a coarse clock", () => {
    const network = createNetwork({ weights: diagonal(4000, -1), thresholds: 100, input: 0 });
    const { finalVoltages } = simulate(network, {
      duration: 5,
      integrator: clock({ dt: 0.25 }),
      perturbations: [voltageNoise(0.5)],
    });
    expect(Math.sqrt(finalVoltages.reduce((sum, v) => sum + v * v, 0) / 4000)).toBeCloseTo(0.5, 1);
  });

  describe("with one neuron that projects to all", () => {
    const size = 400;
    const random = createRandom(1);
    const left = Matrix.generate(size, 1, (i) => (i % 2 ? 0.2 + 0.1 * random.uniform() : 0));
    const factored = new LowRankMatrix({
      left,
      right: Matrix.generate(1, size, (_, j) => Number(j === 0)),
    });
    const forms = {
      factored,
      dense: factored.toDense(),
      sparse: SparseMatrix.from(factored.toDense()),
    };
    const effects = (
      weights: (typeof forms)[keyof typeof forms],
      ...perturbations: NonNullable<SimulationOptions["perturbations"]>
    ) => {
      const network = createNetwork({
        weights: diagonal(size, -10),
        thresholds: 1,
        input: 0,
        projections: [{ weights, synapse: 0 }],
      });
      const initialVoltages = left.data.map((_, i) => (i === 0 ? 2 : 0));
      const { finalVoltages } = simulate(network, {
        duration: 0.04,
        initialVoltages,
        perturbations,
        integrator: clock(),
      });
      return finalVoltages.map((v) => Math.round(1e5 * v * Math.exp(0.02)) / 1e5);
    };
    const linked = (values: Float64Array) => values.filter((_, i) => i % 2);

    it.each(Object.entries(forms))("drops spikes at %s synapses, each on its own", (_, weights) => {
      const arrived = linked(effects(weights, synapticFailure(0.3)));
      const full = linked(left.data);
      expect(arrived.every((v, i) => v === 0 || Math.abs(v - full[i]) < 1e-4)).toBe(true);
      expect(Math.abs(arrived.filter((v) => v === 0).length - 60)).toBeLessThan(20);
    });

    it.each(Object.entries(forms))("perturbs only the %s synapses that exist", (_, weights) => {
      const rounded = effects(weights, roundedWeights(2));
      expect(new Set(linked(rounded)).size).toBe(4);
      const noisy = effects(weights, weightNoise(0.5));
      const errors = linked(noisy.map((v, i) => v - left.data[i]));
      expect(Math.hypot(...errors) / Math.sqrt(200) / (0.1 / Math.sqrt(12))).toBeCloseTo(0.5, 1);
      for (const each of [rounded, noisy])
        expect(each.every((v, i) => i % 2 || i === 0 || v === 0)).toBe(true);
    });
  });

  it("says that its step is too coarse for a rate, and can still be read", () => {
    const simulation = startSimulation(oneNeuron(80), {
      integrator: clock(),
      record: { spikes: true },
    });
    expect(() => simulation.advance(5)).toThrow(
      expect.objectContaining({ code: "step-too-coarse" }),
    );
    const { spikes, spikeCount, counts } = simulation.result();
    expect([spikes!.times.length, counts[0]]).toEqual([spikeCount, spikeCount]);
    expect(
      simulate(oneNeuron(80), { duration: 5, integrator: clock({ dt: 0.002 }) }).spikeCount,
    ).toBe(397);
  });
});

describe("the clock", () => {
  const stepOf = (delays: number[], options: SimulationOptions = {}) => {
    const projections = delays.map((delay) => ({ weights: [[0]], synapse: 1, delay }));
    const network = createNetwork({ weights: [[-1]], thresholds: 1, input: 0, projections });
    const { finalVoltages } = simulate(network, {
      duration: 1e-6,
      initialVoltages: 0.5,
      ...options,
    });
    return -Math.log(2 * finalVoltages[0]);
  };

  it.each([
    [[0], 0.02],
    [[0.1, 4], 0.02],
    [[0.05], 0.1 / 6],
    [[0.01], 0.01],
    [[0.25, 0.1], 0.1 / 6],
    [[0.001], 0.001],
    [[0.12345], 0.12345 / 7],
  ])("fits itself to the delays %j", (delays, dt) => {
    expect(stepOf(delays)).toBeCloseTo(dt, 6);
  });

  it("fits itself to a high initial rate", () => {
    expect(stepOf([0.1], { initialRates: 100 })).toBeCloseTo(0.005, 6);
  });

  it.each<[RegExp, () => unknown]>([
    [
      /delay of 0.05 is not a whole number of steps of dt = 0.02/,
      () => stepOf([0.05], { integrator: clocked({ dt: 0.02 }) }),
    ],
    [/No time step/, () => stepOf([0.1, Math.PI / 10])],
    [/No time step/, () => stepOf([1e-9])],
    [/past the limit/, () => stepOf([1e12])],
    [
      /too coarse for a rate of 100/,
      () => stepOf([0], { initialRates: 100, integrator: clocked({ dt: 0.02 }) }),
    ],
    [
      /too coarse for a rate of 10,/,
      () => stepOf([0], { initialRates: 10, integrator: clocked({ dt: 0.1 }) }),
    ],
    [/initialRates\[0\]/, () => stepOf([0], { initialRates: -1 })],
    [/projections\[0\].delay/, () => stepOf([-1])],
    [/projections\[0\].synapse/, () => oneSynapse(NaN, 0)],
    [
      /projections\[0\].weights must be 1×1/,
      () => createNetwork({ ...oneNeuron(), projections: oneSynapse(1, 0).projections }),
    ],
    [/threads/, () => clocked({ threads: 0 })],
    [
      /exact integrator cannot.*take time. Use the clocked/,
      () => stepOf([0], { integrator: exact() }),
    ],
    [/Euler's method cannot.*take time/, () => stepOf([0], { integrator: euler() })],
    [
      /clocked engine cannot.*all instant/,
      () => startSimulation(cubeNetwork(5, 1).network, { integrator: clocked() }),
    ],
    [
      /cannot change its delay/,
      () => startSimulation(oneSynapse(1, 0)).setPerturbations([delay(1)]),
    ],
    [
      /Weight noise and rounding take at most 16384/,
      () => startSimulation(synapticCube(8200, 1).network, { perturbations: [weightNoise(1)] }),
    ],
  ])("refuses: %s", (message, act) => {
    expect(act).toThrow(message);
  });

  it("is the default for projections, and says why", () => {
    expect(simulate(oneSynapse(1, 0), { duration: 0 })).toMatchObject({
      method: "clocked",
      methodReason: expect.stringMatching(/take time/),
    });
  });
});
