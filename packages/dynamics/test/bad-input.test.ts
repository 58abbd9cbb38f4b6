import { InputError, Matrix } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import {
  createNetwork,
  createPerturbations,
  deadNeurons,
  delay,
  euler,
  exact,
  pulse,
  simulate,
  startSimulation,
  step,
  varying,
  type SimulationOptions,
} from "../src/index.js";
import { denseNetwork, kernels } from "./networks.js";

const network = denseNetwork(3);
const build = (weights: number[][], input = 2) => createNetwork({ weights, thresholds: 1, input });
const run = (options: SimulationOptions) => simulate(network, { duration: 1, ...options });

it.each<[RegExp, () => unknown]>([
  [/weights must be square/, () => build([[1, 2]])],
  [/at least one neuron/, () => build([])],
  [/weights\[0\]\[0\].*NaN/, () => build([[NaN]])],
  [
    /thresholds must have 1 entries/,
    () => createNetwork({ weights: [[1]], thresholds: [1, 1], input: 0 }),
  ],
  [/createNetwork/, () => simulate({ weights: [[1]] } as never, { duration: 1 })],
  [/duration/, () => simulate(network, { duration: -1 })],
  [/duration/, () => simulate(network, { duration: Infinity })],
  [/duration/, () => simulate(network, undefined as never)],
  [/initialVoltages must have 3/, () => run({ initialVoltages: [0] })],
  [/seed/, () => run({ seed: 0.5 })],
  [/maxSpikes/, () => run({ maxSpikes: NaN })],
  [/exact\(\) or euler\(\)/, () => run({ integrator: "euler" as never })],
  [/dt/, () => euler({ dt: 0 })],
  [/ties must be one of/, () => euler({ ties: "first" as never })],
  [/kernel must be one of/, () => exact({ kernel: "gpu" as never })],
  [/start/, () => pulse({ start: NaN, duration: 1, input: 1 })],
  [/stimuli must be a list/, () => run({ stimuli: [[1, 2, 3]] as never })],
  [/stimulus must have 3/, () => run({ stimuli: [step({ at: 5, input: [1] })] })],
  [/varying input must have 3/, () => run({ stimuli: [varying(() => [1])] })],
  [/varying input to neuron 1/, () => run({ stimuli: [varying(() => [0, NaN, 0])] })],
  [/perturbations must be a list/, () => run({ perturbations: { noise: 1 } as never })],
  [/perturbations must be a list/, () => run({ perturbations: [{ noise: 1 }] as never })],
  [/delay twice/, () => run({ perturbations: [delay(1), delay(2)] })],
  [/failure/, () => createPerturbations({ failure: 2 })],
  [/weightBits/, () => createPerturbations({ weightBits: 1.5 })],
  [/either neurons or share/, () => deadNeurons({})],
  [/dead neurons\[0\].*0 to 2/, () => run({ perturbations: [deadNeurons({ neurons: [3] })] })],
  [/record.neurons\[1\]/, () => run({ record: { neurons: [0, -1] } })],
  [/record.latents/, () => run({ record: { latents: new Matrix(1, 2) } })],
  [/past the limit.*interval/, () => run({ record: { voltages: true, interval: 1e-8 } })],
  [
    /same network/,
    () => startSimulation(network).restore(startSimulation(build([[-1]])).snapshot()),
  ],
  [
    /overflowed/,
    () =>
      simulate(
        build([
          [-1, -1e300],
          [1, -1],
        ]),
        { duration: 5 },
      ),
  ],
])("refuses bad input: %s", (message, act) => {
  expect(act).toThrow(InputError);
  expect(act).toThrow(message);
});

describe.each(kernels)("the spike budget on the %s kernel", (kernel) => {
  it.each([exact({ kernel }), euler({ kernel })])(
    "stops firing without end under $method",
    (integrator) => {
      for (const runaway of [
        build([[0]]),
        build([
          [-1, 2],
          [2, -1],
        ]),
      ]) {
        expect(() => simulate(runaway, { duration: 5, integrator })).toThrow(/spike budget/);
      }
    },
  );

  it("allows exactly maxSpikes", () => {
    const integrator = exact({ kernel });
    const { spikeCount } = run({ integrator });
    expect(run({ integrator, maxSpikes: spikeCount }).spikeCount).toBe(spikeCount);
    expect(() => run({ integrator, maxSpikes: spikeCount - 1 })).toThrow(InputError);
  });

  it("lets a healthy network run on", () => {
    const { spikeCount } = simulate(build([[-1]], 1e5), {
      duration: 12,
      integrator: exact({ kernel }),
    });
    expect(spikeCount).toBeGreaterThan(1.1e6);
  });
});
