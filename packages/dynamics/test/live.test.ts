import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  createPerturbations,
  deadNeurons,
  delay,
  euler,
  exact,
  pulse,
  simulate,
  startSimulation,
  varying,
  voltageNoise,
  type SimulationOptions,
} from "../src/index.js";
import { cubeNetwork, kernels } from "./networks.js";

const { network, initialVoltages, cue } = cubeNetwork(9, 2);
const base = { initialVoltages, record: { spikes: true }, seed: 3 };
const kick = pulse({ start: 0.5, duration: 1.25, input: cue.map((bit) => 8 * bit) });
const damage = createPerturbations({
  delay: 0.013,
  refractory: 0.021,
  failure: 0.1,
  dead: 0.2,
  deadAt: 1.1,
});

describe.each(kernels)("a live simulation on the %s kernel", (kernel) => {
  const stepping = euler({ kernel, dt: 1e-3 });
  const cases: [string, SimulationOptions][] = [
    ["exact", { integrator: exact({ kernel }), stimuli: [kick] }],
    [
      "exact with damage",
      { integrator: exact({ kernel }), stimuli: [kick], perturbations: damage },
    ],
    ["Euler", { integrator: stepping, stimuli: [kick] }],
    [
      "Euler with noise",
      {
        integrator: stepping,
        stimuli: [varying(Math.sin)],
        perturbations: [...damage, voltageNoise(0.2)],
      },
    ],
  ];

  describe.each(cases)("%s", (_, extra) => {
    const options = { ...base, ...extra };
    // Long enough for the gain to start again.
    const duration = 17;
    const whole = simulate(network, { ...options, duration });

    it("gives the same spikes in pieces as at once", () => {
      const piece = fc.oneof(
        fc.double({ min: 0, max: 2, noNaN: true }),
        fc.constantFrom(0.1, 0.25, 1),
      );
      fc.assert(
        fc.property(fc.array(piece, { minLength: 3, maxLength: 8 }), (pieces) => {
          const simulation = startSimulation(network, options);
          for (const each of pieces) simulation.advance(each);
          simulation.advance(duration - simulation.time);
          expect(simulation.result().spikes).toEqual(whole.spikes);
        }),
        { numRuns: 4 },
      );
    });

    it("gives the same spikes whatever it records", () => {
      const record = { spikes: true, voltages: true, rates: true, interval: 0.037 };
      expect(simulate(network, { ...options, duration, record }).spikes).toEqual(whole.spikes);
      const unrecorded = simulate(network, { ...options, duration, record: undefined });
      expect(unrecorded.finalVoltages).toEqual(whole.finalVoltages);
    });

    it("repeats itself from a snapshot, again and again", () => {
      const simulation = startSimulation(network, options);
      simulation.advance(0.75);
      const snapshot = simulation.snapshot();
      for (let round = 0; round < 2; round++) {
        simulation.setInput(5);
        simulation.advance(1);
        simulation.restore(snapshot);
        expect(simulation.time).toBe(0.75);
        simulation.advance(duration - 0.75);
        expect(simulation.result()).toEqual(whole);
      }
    });

    it("hands a snapshot to another simulation", () => {
      const first = startSimulation(network, options);
      first.advance(1);
      const second = startSimulation(network, { record: { spikes: true } });
      second.restore(first.snapshot());
      second.advance(duration - 1);
      expect(second.counts()).toEqual(whole.counts);
      expect(second.result().spikes!.times).toEqual(
        whole.spikes!.times.filter((time) => time >= 1),
      );
    });
  });
});

describe("a live simulation", () => {
  it("takes input on the way as it does a planned pulse", () => {
    const planned = simulate(network, { ...base, stimuli: [kick], duration: 3 });
    const set = startSimulation(network, base);
    set.advance(0.5);
    set.setInput(kick.pulses[0].input);
    set.advance(1.25);
    set.setInput(null);
    set.advance(1.25);
    expect(set.result()).toEqual(planned);

    const stimulated = startSimulation(network, base);
    stimulated.advance(0.25);
    stimulated.stimulate(kick);
    stimulated.advance(2.75);
    expect(stimulated.result()).toEqual(planned);
  });

  it("changes its integrator with the noise, without a jump in the voltages", () => {
    const simulation = startSimulation(network, base);
    const onGrid = (from: number, to: number) =>
      simulation
        .result()
        .spikes!.times.filter((time) => time >= from && time < to)
        .every((time) => Math.abs(time * 1e4 - Math.round(time * 1e4)) < 1e-6);
    for (const perturbations of [[], [voltageNoise(0.01)], []]) {
      const before = simulation.voltages();
      simulation.setPerturbations(perturbations);
      simulation.advance(1e-12);
      simulation.voltages().forEach((v, i) => expect(v).toBeCloseTo(before[i], 2));
      simulation.advance(1.00005);
    }
    expect([onGrid(0, 1), onGrid(1.001, 2), onGrid(2.001, 3)]).toEqual([false, true, false]);
    expect(simulation.result().method).toBe("euler");
  });

  it("goes on unchanged after it has refused a perturbation", () => {
    const options = { ...base, integrator: exact() };
    const simulation = startSimulation(network, options);
    simulation.advance(1);
    expect(() => simulation.setPerturbations([voltageNoise(1)])).toThrow(/noise/);
    simulation.advance(1);
    expect(simulation.result()).toEqual(simulate(network, { ...options, duration: 2 }));
  });

  it("kills and revives neurons", () => {
    const simulation = startSimulation(network, base);
    simulation.advance(1);
    const counts = simulation.counts();
    const busiest = counts.indexOf(Math.max(...counts));
    simulation.setPerturbations([deadNeurons({ neurons: [busiest] })]);
    simulation.advance(1);
    expect(simulation.counts()[busiest]).toBe(counts[busiest]);
    simulation.setPerturbations([]);
    simulation.advance(1);
    expect(simulation.counts()[busiest]).toBeGreaterThan(counts[busiest]);
  });

  it("delivers every spike on its way when the delay shrinks", () => {
    const simulation = startSimulation(network, {
      initialVoltages,
      perturbations: [delay(0.5)],
      record: { spikes: true },
    });
    simulation.advance(1);
    simulation.setPerturbations([delay(0.01), deadNeurons({ share: 1, at: 1.2 })]);
    simulation.advance(1);
    const { spikes, finalVoltages } = simulation.result();
    const weights = network.weights.toDense();
    let expected = network.input[0] + (initialVoltages[0] - network.input[0]) * Math.exp(-2);
    spikes!.times.forEach((time, k) => {
      const lag = spikes!.neurons[k] === 0 ? 0 : time < 1 ? 0.5 : 0.01;
      expected += weights.get(0, spikes!.neurons[k]) * Math.exp(time + lag - 2);
    });
    expect(finalVoltages[0]).toBeCloseTo(expected, 4);
  });

  it("depends on its seed", () => {
    const spikes = (seed: number) =>
      simulate(network, { ...base, seed, duration: 1, perturbations: [voltageNoise(0.1)] }).spikes;
    expect(spikes(1)).toEqual(spikes(1));
    expect(spikes(1)).not.toEqual(spikes(2));
  });

  it("reports its progress, and stops at an abort with its run intact", () => {
    const controller = new AbortController();
    const times: number[] = [];
    const onProgress = (time: number) => {
      times.push(time);
      if (time >= 1) controller.abort();
    };
    const simulation = startSimulation(network, { ...base, signal: controller.signal, onProgress });
    expect(() => simulation.advance(1e6)).toThrow(expect.objectContaining({ name: "AbortError" }));
    expect(times).toEqual([0.25, 0.5, 0.75, 1]);
    expect(simulation.result()).toEqual(simulate(network, { ...base, duration: 1 }));
  });
});
