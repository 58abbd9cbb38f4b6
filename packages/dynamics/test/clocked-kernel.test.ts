import { once } from "node:events";
import { Worker } from "node:worker_threads";
import {
  createRandom,
  LowRankMatrix,
  Matrix,
  SparseMatrix,
  type Random,
} from "@spikehedron/linalg";
import { describe, expect, it, vi } from "vitest";
import {
  clocked,
  createNetwork,
  deadNeurons,
  pulse,
  refractory,
  simulate,
  startSimulation,
  varying,
  voltageNoise,
  type Network,
  type SimulationOptions,
} from "../src/index.js";
import { diagonal, largestGap, synapticCube } from "./networks.js";

const pick = <Item>(random: Random, items: Item[]) => items[random.integer(items.length)];

/** Weights in any form, with any signs, too weak for a spike that is a step late to change much. */
function randomWeights(random: Random, size: number) {
  const sparse = (most: number) =>
    SparseMatrix.generate(size, size, () =>
      [...random.sample(size, Math.min(size, random.integer(most + 1)))].map((j) => [
        j,
        (0.2 * random.normal()) / most,
      ]),
    );
  const form = pick(random, ["dense", "links", "sparse", "factors", "factors"]);
  if (form === "dense") return Matrix.generate(size, size, () => (random.normal() + 0.3) / size);
  if (form !== "factors") return sparse(form === "links" ? 2 : 20);
  const rank = pick(random, [0, 1, 5, 16, 27]);
  const height =
    size /
    pick(
      random,
      [1, 2, 3, 6].filter((layers) => size % layers === 0),
    );
  const isMirrored = random.uniform() < 0.6;
  const first = Matrix.generate(height, rank, () => random.normal());
  return new LowRankMatrix({
    left: Matrix.generate(
      size,
      rank,
      (i, k) => (-1) ** Math.floor(i / height) * first.get(i % height, k),
    ),
    right: Matrix.generate(rank, size, (k, j) => {
      const mirrored =
        Math.floor(j / height) % 2
          ? Math.sin(k) - first.get((j + 1) % height, k)
          : first.get((j + 1) % height, k);
      return (0.2 * (isMirrored ? mirrored / rank : random.normal())) / size;
    }),
    sparse: sparse(pick(random, [0, 2, 5])),
    offset: pick(random, [0, -0.5, 0.1]) / size,
  });
}

/** No memory: thresholds and resets differ, and some drives are 0 or negative. */
function randomCase(seed: number) {
  const random = createRandom(seed, "case");
  const size = pick(random, [1, 7, 33, 66, 210]);
  const each = (draw: () => number) => Array.from({ length: size }, draw);
  const thresholds = each(() => 2 * random.uniform());
  const network = createNetwork({
    weights: SparseMatrix.generate(size, size, (i) => [[i, -1 - random.uniform()]]),
    thresholds,
    input: thresholds.map(
      (threshold) => threshold + pick(random, [-1, 0, 3, 12]) * random.uniform(),
    ),
    projections: Array.from({ length: random.integer(4) }, () => ({
      weights: randomWeights(random, size),
      synapse: pick(random, [0, 0.25, 1, 2]),
      delay: pick(random, [0, 0.02, 0.1, 0.2, 0.62, 0.64, 0.66, 1.5]),
    })),
  });
  const sometimes = <Item>(item: Item) => (random.uniform() < 0.25 ? [item] : []);
  const options = {
    initialVoltages: thresholds.map((threshold) => threshold - random.uniform()),
    initialRates: pick(random, [undefined, each(() => 5 * random.uniform())]),
    stimuli: [
      ...sometimes(pulse({ start: 0.51, duration: 1, input: each(random.normal) })),
      ...sometimes(varying(Math.sin)),
    ],
    perturbations: [
      ...sometimes(refractory(0.3)),
      ...sometimes(deadNeurons({ share: 0.3, at: 1 })),
    ],
    record: { spikes: true },
  };
  return { network, options };
}

function runInPieces(network: Network, options: SimulationOptions, pieces: number[]) {
  const simulation = startSimulation(network, options);
  for (const piece of pieces) {
    const snapshot = simulation.snapshot();
    simulation.advance(0.3);
    simulate(network, { ...options, initialVoltages: 0, duration: 0.1 });
    simulation.restore(snapshot);
    simulation.advance(piece);
  }
  return simulation.result();
}

describe("the clocked engine's SIMD kernel", () => {
  const seeds = Array.from({ length: 80 }, (_, seed) => seed);

  it("fires the spikes of the float64 loop, on networks that are not memories", () => {
    let [spikes, nearMisses] = [0, 0];
    for (const seed of seeds) {
      const { network, options } = randomCase(seed);
      const [fast, plain] = (["simd", "float64"] as const).map((kernel) =>
        simulate(network, { ...options, duration: 4, integrator: clocked({ kernel }) }),
      );
      expect([fast.kernel, plain.kernel]).toEqual(["simd", "float64"]);
      spikes += plain.spikeCount;
      if (largestGap(fast.spikes!.neurons, plain.spikes!.neurons) > 0) {
        // A voltage within rounding of its threshold fires one step apart.
        nearMisses++;
        expect(largestGap(fast.counts, plain.counts), `seed ${seed}`).toBeLessThanOrEqual(1);
        continue;
      }
      expect(fast.spikes!.times, `seed ${seed}`).toEqual(plain.spikes!.times);
      expect(fast.counts, `seed ${seed}`).toEqual(plain.counts);
      expect(largestGap(fast.finalVoltages, plain.finalVoltages), `seed ${seed}`).toBeLessThan(
        2e-5,
      );
    }
    expect(spikes).toBeGreaterThan(10_000);
    expect(nearMisses).toBeLessThan(5);
  });

  it("gives the same bits in pieces, after a restore, and beside another run of the network", () => {
    for (const seed of seeds.slice(0, 24)) {
      const { network, options } = randomCase(seed);
      const perturbations = [...options.perturbations, voltageNoise(0.1 * (seed % 2))];
      const noisy = { ...options, perturbations, integrator: clocked() };
      const whole = simulate(network, { ...noisy, duration: 3 });
      expect(runInPieces(network, noisy, [0.125, 0.625, 1.25, 1]), `seed ${seed}`).toEqual(whole);
    }
  });

  it("goes on with more networks than it keeps loaded", () => {
    const cases = seeds.slice(0, 12).map(randomCase);
    const live = cases.map(({ network, options }) =>
      startSimulation(network, { ...options, integrator: clocked() }),
    );
    for (const simulation of [...live, ...live]) simulation.advance(1);
    cases.forEach(({ network, options }, k) =>
      expect(live[k].result()).toEqual(
        simulate(network, { ...options, integrator: clocked(), duration: 2 }),
      ),
    );
  });

  it("gives the same bits on any number of threads", async () => {
    const { network: cube, initialVoltages, initialRates, isActive } = synapticCube(10_000, 3);
    const { size } = cube;
    const ring = SparseMatrix.generate(size, size, (i) =>
      [1, 50, 7000].map((gap) => [(i + gap) % size, -0.01]),
    );
    const network = createNetwork({
      ...cube,
      projections: [...cube.projections!, { weights: ring, synapse: 1, delay: 1 }],
    });
    const options = {
      initialVoltages,
      initialRates,
      duration: 4,
      perturbations: [voltageNoise(0.1)],
    };
    const run = (threads: number) =>
      simulate(network, { ...options, integrator: clocked({ threads }) });
    const alone = run(1);
    expect(
      largestGap(
        alone.counts.map((count) => Number(count > 20)),
        isActive,
      ),
    ).toBe(0);

    const hired = vi.spyOn(Worker.prototype, "unref");
    run(3);
    expect(hired).toHaveBeenCalledTimes(2);
    await Promise.all(hired.mock.contexts.map((worker) => once(worker as Worker, "online")));
    for (const threads of [2, 3]) {
      const { finalVoltages, counts } = run(threads);
      expect([
        largestGap(finalVoltages, alone.finalVoltages),
        largestGap(counts, alone.counts),
      ]).toEqual([0, 0]);
    }
  });

  it("stays on one thread where there are no others, as in a browser", async () => {
    const { network, ...start } = synapticCube(8192, 1);
    const options = { ...start, duration: 0.5, integrator: clocked({ threads: 2 }) };
    const expected = simulate(network, options).finalVoltages;
    vi.resetModules();
    vi.stubGlobal("SharedArrayBuffer", undefined);
    const hired = vi.spyOn(Worker.prototype, "unref").mockClear();
    const [dynamics, { synapticCube: again }] = await Promise.all([
      import("../src/index.js"),
      import("./networks.js"),
    ]);
    const { kernel, finalVoltages } = dynamics.simulate(again(8192, 1).network, options);
    vi.unstubAllGlobals();
    expect(hired).not.toHaveBeenCalled();
    expect([kernel, largestGap(finalVoltages, expected)]).toEqual(["simd", 0]);
  });

  it.each([1e-30, 1e40])("leaves voltages of %f to the float64 loop", (scale) => {
    const network = createNetwork({
      weights: diagonal(1, -scale),
      thresholds: scale,
      input: 2 * scale,
    });
    expect(simulate(network, { duration: 10, integrator: clocked() })).toMatchObject({
      kernel: "float64",
      spikeCount: 14,
    });
  });
});
