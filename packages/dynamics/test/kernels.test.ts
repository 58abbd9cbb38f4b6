import { createRandom, LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { createNetwork, exact, simulate, startSimulation, type Network } from "../src/index.js";
import { Float64Kernel } from "../src/engines/instant/kernels/float64-kernel.js";
import { createKernel } from "../src/engines/instant/kernels/create-kernel.js";
import { groupRows } from "../src/engines/instant/kernels/group-rows.js";
import { splitWeights } from "../src/engines/instant/kernels/split-weights.js";
import { wasmModule } from "../src/engines/instant/kernels/wasm.js";
import { cubeNetwork, denseNetwork, lowRankNetwork } from "./networks.js";
import { replayError } from "./replay.js";

const record = { spikes: true };
const split = ({ weights }: Network) => splitWeights(wasmModule()!, weights);

afterEach(() => void vi.unstubAllGlobals());

describe("the structure of the weights", () => {
  it("groups equal and opposite rows", () => {
    const groups = groupRows(
      Matrix.from([
        [1, 2],
        [2, 1],
        [-1, -2],
        [0, 0],
        [1, 2],
        [0, -0],
        [2, 4],
      ]),
    );
    expect([...groups.groupOf]).toEqual([0, 1, 0, 2, 0, 2, 3]);
    expect([...groups.signs]).toEqual([1, 1, -1, 1, 1, 1, 1]);
  });

  it("folds only where that saves groups", () => {
    expect(split(cubeNetwork(200, 3).network).grouped?.targets.firsts).toHaveLength(4);
    expect(split(cubeNetwork(50, 30).network).grouped?.targets.firsts).toHaveLength(50);
    expect(split(lowRankNetwork(50, 3)).grouped).toBeUndefined();
  });

  it("is shared by networks that differ in their sparse part, however large that is", () => {
    const { network, initialVoltages } = cubeNetwork(400, 3);
    const { left, right, sparse, offset } = network.weights as LowRankMatrix;
    const wider = SparseMatrix.generate(800, 800, (i) => [
      ...sparse.entries(i),
      ...Array.from({ length: 30 }, (_, k) => [(i + k) % 800, -0.01] as const),
    ]);
    const weights = new LowRankMatrix({ left, right, sparse: wider, offset });
    const other = createNetwork({ ...network, weights });
    expect(split(other).grouped).toBe(split(network).grouped);
    for (const each of [network, other, network]) {
      const run = simulate(each, { duration: 0.2, initialVoltages, record });
      expect(replayError(each, run)).toBeLessThan(1e-4);
    }
  });
});

describe("the SIMD kernel", () => {
  const heavySparse = (size: number) => {
    const { left, right } = lowRankNetwork(size, 2).weights as LowRankMatrix;
    const sparse = SparseMatrix.from(denseNetwork(size).weights.toDense());
    return createNetwork({
      weights: new LowRankMatrix({ left, right, sparse }),
      thresholds: 1,
      input: 5,
    });
  };
  const makers: Record<string, (size: number) => Network> = {
    dense: (size) => denseNetwork(size),
    "low-rank": (size) => lowRankNetwork(size, 5),
    "mostly sparse": heavySparse,
    paired: (size) => cubeNetwork(size, 20).network,
    grouped: (size) => cubeNetwork(size, 3).network,
  };

  it.each(Object.keys(makers))(
    "follows the reference through any operations on %s weights",
    (kind) => {
      const size = fc.integer({ min: 1, max: 70 });
      fc.assert(
        fc.property(size, fc.boolean(), fc.nat(), (length, isUniform, seed) => {
          const { weights, size } = makers[kind](length);
          const random = createRandom(seed);
          const draw = () => Float64Array.from({ length: size }, () => 3 * random.normal() - 2);
          const drive = isUniform ? new Float64Array(size).fill(2) : draw();
          const setup = { weights, charges: draw(), drive, hasStepInput: false };
          const both = [createKernel("simd", setup), new Float64Kernel(setup)];
          for (let gain = 1; gain < 3; gain *= 1.03) {
            const [i, j, amount] = [random.integer(size), random.integer(size), random.normal()];
            for (const kernel of both) {
              kernel.add(i, amount);
              kernel.mute(j, amount > 0.3);
              if (amount < 0.5) kernel.transmit(i, gain);
            }
            const [found, expected] = both.map((kernel) => kernel.next(gain));
            expect(1 / both[0].nextGain).toBeCloseTo(1 / both[1].nextGain, 4);
            if (both[1].nextGain < Infinity) expect(found).toBe(expected);
            expect(both[0].weight(i, j)).toBeCloseTo(both[1].weight(i, j), 5);
          }
          const [charges, expected] = both.map((kernel) => kernel.charges());
          expect(Math.max(...charges.map((u, i) => Math.abs(u - expected[i])))).toBeLessThan(1e-3);
        }),
        { numRuns: 15 },
      );
    },
  );

  it("runs ahead through bursts to the same last bit as spike by spike", () => {
    const sizes = [fc.integer({ min: 60, max: 300 }), fc.integer({ min: 1, max: 6 })] as const;
    fc.assert(
      fc.property(...sizes, fc.nat(), fc.boolean(), (length, count, seed, leavesGroups) => {
        const { network, initialVoltages } = cubeNetwork(length, count, seed);
        const parts = network.weights as LowRankMatrix;
        const sparse = SparseMatrix.generate(network.size, network.size, (i) => [
          ...parts.sparse.entries(i),
          [(i + 1) % network.size, leavesGroups && i % 5 === 0 ? 0.3 : 0],
        ]);
        const setup = {
          weights: new LowRankMatrix({ ...parts, sparse }),
          charges: initialVoltages.map((v, i) => v - network.input[i]),
          drive: network.input.map((input) => input - 1),
          hasStepInput: false,
        };
        const [stepwise, ahead] = [false, true].map((runsAhead) => {
          const kernel = createKernel("simd", setup);
          const [neurons, gains] = [[] as number[], [1]];
          while (neurons.length < 5000) {
            neurons.push(kernel.next(gains.at(-1)!));
            gains.push(kernel.nextGain);
            kernel.transmit(neurons.at(-1)!, kernel.nextGain);
            if (!runsAhead) continue;
            const batch = kernel.runAhead!(gains.at(-1)!, Infinity, 5000 - neurons.length);
            neurons.push(...batch.neurons.subarray(0, batch.count));
            gains.push(...batch.gains.subarray(0, batch.count));
          }
          return JSON.stringify([neurons, gains, [...kernel.charges()]]);
        });
        expect(ahead === stepwise).toBe(true);
      }),
      { numRuns: 40 },
    );
  });

  it.each([
    [31, 2],
    [50, 2],
    [101, 3],
    [203, 3],
  ])(
    "agrees with the reference on rates and read-out, and replays, at K = %i and p = %i",
    (length, count) => {
      const { network, initialVoltages, isActive } = cubeNetwork(length, count);
      const [simd, float64] = (["simd", "float64"] as const).map((kernel) =>
        simulate(network, { duration: 6, initialVoltages, integrator: exact({ kernel }), record }),
      );
      expect(simd.kernel).toBe("simd");
      expect(
        Math.max(...simd.counts.map((n, i) => Math.abs(n - float64.counts[i]))),
      ).toBeLessThanOrEqual(2);
      for (const { counts } of [simd, float64]) {
        expect(counts.map((n, i) => Number(n > counts[(i + length) % (2 * length)]))).toEqual(
          isActive,
        );
      }
      expect(replayError(network, simd)).toBeLessThan(2e-4);
    },
  );

  it("replays with opposite rows alone to fold, far from any stable state", () => {
    const { network, initialVoltages } = cubeNetwork(77, 30);
    const run = simulate(network, { duration: 3, initialVoltages, record });
    expect(run.spikeCount).toBeGreaterThan(1000);
    expect(replayError(network, run)).toBeLessThan(2e-4);
  });

  it("loses no digits to a large uniform inhibition in dense weights", () => {
    const dense = denseNetwork(100).weights.toDense();
    const weights = Matrix.generate(100, 100, (i, j) => dense.get(i, j) - 50);
    const network = createNetwork({ weights, thresholds: 1, input: 25_000 });
    const run = simulate(network, { duration: 5, record });
    expect(run.spikeCount).toBeGreaterThan(2000);
    expect(replayError(network, run)).toBeLessThan(1e-4);
  });

  it("keeps simulations apart that take turns, on one network and on many", () => {
    const networks = Array.from(
      { length: 12 },
      (_, seed) => cubeNetwork(20 + seed, 3, seed).network,
    );
    const jobs = [...networks, networks[0], networks[0]].map((network, k) => ({
      network,
      options: { initialVoltages: network.input.map((_, i) => Math.sin(i + k)), record },
    }));
    const expected = jobs.map(({ network, options }) =>
      simulate(network, { ...options, duration: 2 }),
    );
    const live = jobs.map(({ network, options }) => startSimulation(network, options));
    for (let turn = 0; turn < 4; turn++) for (const simulation of live) simulation.advance(0.5);
    expect(live.map((simulation) => simulation.result())).toEqual(expected);
  });

  it("allocates no more memories, however many networks it runs", () => {
    const Memory = vi.spyOn(WebAssembly, "Memory");
    const kept = Array.from({ length: 300 }, (_, seed) => cubeNetwork(10, 2, seed).network);
    for (const network of kept) simulate(network, { duration: 0.1 });
    expect(Memory.mock.calls.length).toBeLessThanOrEqual(8);
    Memory.mockRestore();
  });

  it("gives way to float64 without WebAssembly", async () => {
    vi.resetModules();
    vi.stubGlobal("WebAssembly", undefined);
    const dynamics = await import("../src/index.js");
    const network = dynamics.createNetwork({ weights: [[-1]], thresholds: 1, input: 2 });
    expect(dynamics.simulate(network, { duration: 1 })).toMatchObject({
      kernel: "float64",
      spikeCount: 1,
    });
    expect(
      dynamics.simulate(network, { duration: 1, integrator: dynamics.clocked() }),
    ).toMatchObject({ kernel: "float64", spikeCount: 1 });
  });
});
