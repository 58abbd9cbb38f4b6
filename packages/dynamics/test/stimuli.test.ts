import { describe, expect, it } from "vitest";
import {
  createNetwork,
  euler,
  exact,
  pulse,
  sequence,
  simulate,
  step,
  varying,
} from "../src/index.js";
import { cubeNetwork, kernels, oneNeuron } from "./networks.js";
import { replayError } from "./replay.js";

const record = { spikes: true };
const silent = createNetwork({ weights: [[-1]], thresholds: 100, input: 0 });

describe.each(kernels)("stimuli on the %s kernel", (kernel) => {
  const integrator = exact({ kernel });

  it("filters a step: the voltage rises, and does not jump", () => {
    const stimuli = [step({ at: 1, input: [2] })];
    const run = simulate(silent, { duration: 3, stimuli, integrator, record: { voltages: true } });
    run.times!.forEach((time, k) => {
      expect(run.voltages!.get(k, 0)).toBeCloseTo(2 * (1 - Math.exp(-Math.max(0, time - 1))), 12);
    });
  });

  it("adds up the pulses of a sequence and other stimuli", () => {
    const stimuli = [
      sequence({ start: 0.5, inputs: [[1], -2], duration: 0.7, gap: 0.2 }),
      pulse({ start: 1, duration: 1.5, input: 4 }),
    ];
    const response = (start: number, end: number) => Math.exp(end - 3) - Math.exp(start - 3);
    const run = simulate(silent, { duration: 3, stimuli, integrator });
    const expected = response(0.5, 1.2) - 2 * response(1.4, 2.1) + 4 * response(1, 2.5);
    expect(run.finalVoltages[0]).toBeCloseTo(expected, 12);
  });

  it("stays exact under pulses that make some drives negative", () => {
    const { network, initialVoltages, cue } = cubeNetwork(25, 2);
    const pulses = [
      { start: 0.3, duration: 1, input: cue.map((bit) => 150 * bit) },
      { start: 1, duration: 0.7, input: cue.map((bit) => -10 * bit) },
    ];
    const stimuli = pulses.map(pulse);
    const run = simulate(network, { duration: 3, initialVoltages, stimuli, integrator, record });
    expect(network.input[0] - 150).toBeLessThan(0);
    expect(run.method).toBe("exact");
    expect(replayError(network, run, { pulses })).toBeLessThan(kernel === "simd" ? 1e-3 : 1e-9);
  });

  it("keeps a step that comes at the instant of a reset", () => {
    const stimuli = [step({ at: 0, input: 1 })];
    const run = simulate(oneNeuron(2), {
      duration: 0.5,
      initialVoltages: 1,
      stimuli,
      integrator,
      record,
    });
    expect(run.spikes!.times[0]).toBe(0);
    expect(run.spikes!.times[1]).toBeCloseTo(Math.log(3 / 2), 12);
  });

  it("follows a varying input under Euler's method", () => {
    const stimuli = [varying((time) => [Math.sin(time)])];
    const run = simulate(silent, { duration: 2, stimuli, integrator: euler({ kernel }) });
    expect(run.finalVoltages[0]).toBeCloseTo((Math.sin(2) - Math.cos(2) + Math.exp(-2)) / 2, 3);
  });

  it("gives a constant function the effect of a step", () => {
    const options = { duration: 1, integrator: euler({ dt: 0.1, kernel }) };
    for (const stimulus of [varying(() => 3), step({ at: 0, input: 3 })]) {
      const run = simulate(silent, { ...options, stimuli: [stimulus] });
      expect(run.finalVoltages[0]).toBeCloseTo(3 * (1 - 0.9 ** 10), 12);
    }
  });
});

it("chooses Euler's method for a varying input, and says why", () => {
  const options = { duration: 0.1, stimuli: [varying(Math.cos)] };
  const run = simulate(silent, options);
  expect(run.method).toBe("euler");
  expect(run.methodReason).toMatch(/varies/);
  expect(() => simulate(silent, { ...options, integrator: exact() })).toThrow(/exact.*varies/);
});
