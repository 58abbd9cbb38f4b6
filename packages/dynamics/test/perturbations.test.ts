import { Matrix } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import {
  createNetwork,
  createPerturbations,
  deadNeurons,
  delay,
  euler,
  exact,
  refractory,
  roundedWeights,
  simulate,
  synapticFailure,
  voltageNoise,
  weightNoise,
} from "../src/index.js";
import { perturbWeights } from "../src/network/perturb-weights.js";
import { cubeNetwork, denseNetwork, kernels, oneNeuron } from "./networks.js";
import { replayError } from "./replay.js";

const record = { spikes: true };
const mean = (values: Float64Array) => values.reduce((a, b) => a + b) / values.length;
const deviation = (values: Float64Array) =>
  Math.sqrt(mean(values.map((v) => v * v)) - mean(values) ** 2);

/** Neuron 0 starts at threshold, and its spike lifts neuron 1 over its own. */
const relay = createNetwork({
  weights: [
    [-1, 0],
    [5, -9],
  ],
  thresholds: 1,
  input: 0,
});

describe.each(kernels)("perturbations on the %s kernel", (kernel) => {
  const integrator = exact({ kernel });

  it.each([integrator, euler({ kernel })])(
    "change nothing at strength zero under $method",
    (integrator) => {
      const { network, initialVoltages } = cubeNetwork(10, 2);
      const options = { duration: 2, initialVoltages, integrator, record };
      const ideal = simulate(network, options);
      const makers = [
        voltageNoise,
        refractory,
        delay,
        synapticFailure,
        weightNoise,
        roundedWeights,
      ];
      const idle = [deadNeurons({ share: 0, at: 1 }), deadNeurons({ neurons: [] })];
      for (const each of [...makers.map((make) => make(0)), ...idle]) {
        expect(simulate(network, { ...options, perturbations: [each] })).toEqual(ideal);
      }
    },
  );

  it.each([0.025, 0.005, 0.001])("give a free membrane the deviation σ at dt = %f", (dt) => {
    const network = createNetwork({ weights: new Matrix(50, 50), thresholds: 100, input: 0 });
    const { voltages } = simulate(network, {
      duration: 24,
      integrator: euler({ dt, kernel }),
      perturbations: [voltageNoise(0.3)],
      record: { voltages: true, interval: 0.5 },
    });
    // About 1000 independent values, so the standard error is 2%.
    const settled = voltages!.data.subarray(8 * 50);
    expect(Math.abs(deviation(settled) / 0.3 - 1)).toBeLessThan(0.07);
    expect(Math.abs(mean(settled))).toBeLessThan(0.05);
    // Noise that the neurons shared would not average out across them.
    expect(deviation(Float64Array.from(voltages!.toRows(), mean))).toBeLessThan(0.1);
  });

  it("set the period of a strongly driven neuron to its refractory period", () => {
    const perturbations = [refractory(0.37)];
    const run = simulate(oneNeuron(50), {
      duration: 5,
      initialVoltages: 1,
      perturbations,
      integrator,
      record,
    });
    expect(run.spikeCount).toBe(14);
    run.spikes!.times.forEach((time, k) => expect(time).toBeCloseTo(0.37 * k, 12));
  });

  it.each([
    [0.3, 3],
    [0.25, 3],
    [0.301, 4],
    [0.7, 7],
    [0.05, 1],
  ])("turn a period or delay of %f into %i steps of 0.1", (time, steps) => {
    const options = { duration: 40, integrator: euler({ dt: 0.1, kernel }), record };
    const paced = simulate(oneNeuron(50), {
      ...options,
      initialVoltages: 1,
      perturbations: [refractory(time)],
    });
    expect(paced.spikeCount).toBe(Math.ceil(400 / steps));
    paced.spikes!.times.forEach((at, k) => expect(at).toBeCloseTo(0.1 * steps * k, 9));
    const relayed = simulate(relay, {
      ...options,
      initialVoltages: [1, 0],
      perturbations: [delay(time)],
    });
    expect(relayed.spikes!.times[1]).toBeCloseTo(0.1 * steps, 12);
  });

  it("delay the synapses exactly, and not the reset", () => {
    const options = { initialVoltages: [1, 0], perturbations: [delay(0.123)], integrator, record };
    expect([...simulate(relay, { ...options, duration: 0.1 }).finalVoltages]).toEqual([0, 0]);
    expect([...simulate(relay, { ...options, duration: 1 }).spikes!.times]).toEqual([
      0,
      expect.closeTo(0.123, 14),
    ]);
  });

  it.each([integrator, euler({ dt: 0.125, kernel })])(
    "keep input that arrives with a reset under $method",
    (integrator) => {
      // Neuron 1 fires at 0 and again at 0.25, just when the spike of neuron 0 reaches it.
      const network = createNetwork({
        weights: [
          [-1, 0],
          [0.5, -1],
        ],
        thresholds: 1,
        input: 0,
      });
      const perturbations = [delay(0.25), refractory(0.25)];
      const run = simulate(network, {
        duration: 0.375,
        initialVoltages: [1, 2.5],
        perturbations,
        integrator,
        record,
      });
      const decay = (time: number) =>
        integrator.method === "exact" ? Math.exp(-time) : 0.875 ** (8 * time);
      expect([...run.spikes!.neurons]).toEqual([1, 0, 1]);
      expect(run.finalVoltages[1]).toBeCloseTo((1.5 * decay(0.25) + 0.5 - 1) * decay(0.125), 6);
    },
  );

  it.each([{ network: denseNetwork(19, { spread: 5 }), initialVoltages: 0 }, cubeNetwork(20, 2)])(
    "stay exact with delay, refractoriness and death together",
    ({ network, initialVoltages }) => {
      const setting = {
        delay: 0.0123,
        refractory: 0.0771,
        dead: { neurons: [0, 3, 7, 8], at: 15.5 },
      };
      const perturbations = [
        delay(setting.delay),
        refractory(setting.refractory),
        deadNeurons(setting.dead),
      ];
      const run = simulate(network, {
        duration: 18,
        initialVoltages,
        perturbations,
        integrator,
        record,
      });
      expect([...run.dead]).toEqual(setting.dead.neurons);
      expect(run.spikeCount).toBeGreaterThan(500);
      expect(replayError(network, run, setting)).toBeLessThan(kernel === "simd" ? 1e-4 : 1e-9);
    },
  );

  it("fall silent when all neurons are dead", () => {
    const perturbations = [deadNeurons({ share: 1 })];
    for (const network of [
      denseNetwork(5),
      denseNetwork(5, { spread: 1 }),
      cubeNetwork(5, 2).network,
    ]) {
      expect(simulate(network, { duration: 2, perturbations, integrator }).spikeCount).toBe(0);
    }
  });

  it.each([0.2, 0.7, 1])("make each synapse fail by itself with probability %f", (probability) => {
    const size = 801;
    const weights = Matrix.generate(size, size, (i, j) => (j > 0 ? 0 : i === 0 ? -1 : 0.5));
    const initialVoltages = new Float64Array(size).fill(1, 0, 1);
    const network = createNetwork({ weights, thresholds: 1, input: 0 });
    const perturbations = [synapticFailure(probability)];
    const run = simulate(network, { duration: 1e-6, initialVoltages, perturbations, integrator });
    const [own, ...others] = run.finalVoltages.map((v) => Math.round(2000 * Math.abs(v)) / 1000);
    expect(own).toBe(0);
    expect(others.every((arrived) => arrived === 0 || arrived === 1)).toBe(true);
    expect(Math.abs(1 - mean(Float64Array.from(others)) - probability)).toBeLessThan(0.05);
  });
});

describe("perturbed weights", () => {
  const weights = denseNetwork(60).weights.toDense();
  const synapses = ({ data }: Matrix) => data.filter((_, at) => at % 61 !== 0);
  const resets = ({ data }: Matrix) => data.filter((_, at) => at % 61 === 0);

  it("have noise in proportion to the spread of the synapses, and their resets intact", () => {
    const noisy = perturbWeights(weights, 0.5, 0, 1).toDense();
    const original = synapses(weights);
    const errors = synapses(noisy).map((weight, at) => weight - original[at]);
    expect(deviation(errors) / deviation(original)).toBeCloseTo(0.5, 1);
    expect(resets(noisy)).toEqual(resets(weights));
    expect(perturbWeights(weights, 0.5, 0, 2).toDense().data).not.toEqual(noisy.data);
  });

  it("round to the nearest of 2^bits levels, with their resets intact", () => {
    const rounded = perturbWeights(weights, 0, 2, 1).toDense();
    const original = synapses(weights);
    const spacing = (Math.max(...original) - Math.min(...original)) / 3;
    expect(new Set(synapses(rounded)).size).toBe(4);
    expect(
      synapses(rounded).every((weight, at) => Math.abs(weight - original[at]) <= spacing / 2),
    ).toBe(true);
    expect(resets(rounded)).toEqual(resets(weights));
  });

  it("do not depend on a uniform offset", () => {
    const shifted = new Matrix(
      60,
      60,
      weights.data.map((weight) => weight - 7),
    );
    const [a, b] = [weights, shifted].map((each) => perturbWeights(each, 0.3, 4, 1).toDense().data);
    expect(Math.max(...a.map((weight, at) => Math.abs(weight - 7 - b[at])))).toBeLessThan(1e-12);
  });

  it("are the ones that the simulation runs on", () => {
    const { network, initialVoltages } = cubeNetwork(15, 2);
    const perturbations = createPerturbations({ weightNoise: 0.3, weightBits: 4 });
    const run = simulate(network, { duration: 2, initialVoltages, perturbations, seed: 5, record });
    const perturbed = createNetwork({
      ...network,
      weights: perturbWeights(network.weights, 0.3, 4, 5),
    });
    expect(replayError(perturbed, run)).toBeLessThan(1e-4);
    expect(replayError(network, run)).toBeGreaterThan(0.01);
  });
});

describe("the choice of integrator", () => {
  const network = denseNetwork(20);

  it("is exact for all perturbations but noise", () => {
    const settings = {
      refractory: 0.1,
      delay: 0.1,
      failure: 0.1,
      weightNoise: 0.1,
      weightBits: 4,
      dead: 0.25,
    };
    const run = simulate(network, { duration: 1, perturbations: createPerturbations(settings) });
    expect(run.method).toBe("exact");
    expect(run.methodReason).toBeUndefined();
    expect(run.dead).toHaveLength(5);
  });

  it("is Euler under noise, and exact is then refused by name", () => {
    const options = { duration: 0.1, perturbations: [voltageNoise(0.1)] };
    expect(simulate(network, options)).toMatchObject({
      method: "euler",
      methodReason: expect.stringMatching(/noise/),
    });
    expect(() => simulate(network, { ...options, integrator: exact() })).toThrow(/voltage noise/);
  });
});

it("makes no perturbation of a setting that is off", () => {
  expect(createPerturbations({ noise: 0, deadAt: 3 })).toEqual([]);
  expect(createPerturbations({ delay: 0.1, dead: 0.2, deadAt: 3 })).toEqual([
    delay(0.1),
    deadNeurons({ share: 0.2, at: 3 }),
  ]);
});
