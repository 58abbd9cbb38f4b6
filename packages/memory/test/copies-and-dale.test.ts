import { deadNeurons, rate, voltageNoise } from "@spikehedron/dynamics";
import { facets } from "@spikehedron/geometry";
import { describe, expect, it } from "vitest";
import { check, recallInTurn, restoreMemory, store } from "../src/index.js";
import { bits, recalledShare } from "./helpers.js";

const patterns = bits(10, 50, 21);
const FACES = 100;
const [plain, copied, signed, both] = await Promise.all(
  [{}, { copies: 4 }, { dale: true }, { copies: 8, dale: true }].map((options) =>
    store(patterns, { delay: 0.1, ...options }),
  ),
);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

/** Each neuron's spikes per τ while the network holds pattern 0. */
function heldRates(memory, options = {}) {
  const live = memory.start(patterns.row(0), options);
  live.advance(10);
  const before = live.simulation.counts();
  live.advance(20);
  return Array.from(live.simulation.counts(), (count, i) => (count - before[i]) / 20);
}

/** The neurons of the faces that pattern 0 lies on. */
function activeNeurons({ plan, polytope, network }) {
  const heights = polytope.encoders.apply(patterns.row(0));
  return [...Array(network.size).keys()].filter((i) => heights[plan.faces?.[i] ?? i] > 0);
}

describe("copies", () => {
  it("send a share each of the weights and the decoder of their face", async () => {
    const single = await store(patterns, { delay: 0.1, reset: copied.reset });
    const [one, many] = [single, copied].map(({ plan }) => plan.projections[0].weights.toDense());
    const [decoders, shares] = [single, copied].map(({ decoders }) => decoders.toDense());
    const resets = copied.plan.weights.toDense();
    for (const i of [0, 5, 399]) {
      let fromOwnFace = resets.get(i, i);
      copied.plan.faces.forEach((face, j) => {
        expect(4 * shares.get(3, j)).toBeCloseTo(decoders.get(3, face), 12);
        if (face === i >> 2) fromOwnFace += many.get(i, j);
        else {
          const expected = one.get(i >> 2, face) + single.inhibition - copied.inhibition;
          expect(4 * many.get(i, j)).toBeCloseTo(expected, 12);
        }
      });
      expect(many.get(i, i)).toBeCloseTo(0, 12);
      expect(fromOwnFace).toBeCloseTo(-copied.reset - copied.inhibition, 12);
    }
  });

  it("speed up as their shared reset predicts when some of their face die", () => {
    const [a, b, ...survivors] = activeNeurons(copied).slice(0, 4);
    const healthy = heldRates(copied);
    const hurt = heldRates(copied, { perturbations: [deadNeurons({ neurons: [a, b] })] });
    // Each keeps a third of its reset, and gets 2/9 from each other copy: 5/9 is left.
    for (const neuron of survivors) expect(hurt[neuron] / healthy[neuron]).toBeCloseTo(9 / 5, 0.6);
    const others = activeNeurons(copied).slice(4);
    expect(mean(others.map((i) => hurt[i] / healthy[i]))).toBeCloseTo(1, 1);
  });

  it("recall with a fifth of the neurons dead, where single neurons do not", () => {
    const damage = { cues: 10, perturbations: [deadNeurons({ share: 0.2 })] };
    expect(recalledShare(copied, 0.1, damage)).toBeGreaterThanOrEqual(0.9);
    expect(recalledShare(plain, 0.1, damage)).toBeLessThanOrEqual(0.2);
  });

  it("do not ring under a long delay", async () => {
    const memory = await store(patterns, { copies: 4, delay: 1 });
    expect(recalledShare(memory, 0.1, { cues: 5 })).toBe(1);
  });
});

describe("Dale's law", () => {
  it.each([
    ["alone", signed],
    ["with copies", both],
  ])("gives all weights of a neuron the sign of its kind, %s", (_, { plan, network }) => {
    const { size } = network;
    const firstInterneuron = 0.8 * size;
    expect(plan.kinds.indexOf("inhibitory")).toBe(firstInterneuron);
    expect(plan.kinds.lastIndexOf("excitatory")).toBe(firstInterneuron - 1);
    const [instant, ...delayed] = [network, ...network.projections].map(({ weights }) =>
      weights.toDense(),
    );
    expect(instant.data.filter((weight) => weight !== 0)).toHaveLength(size);
    for (let j = 0; j < size; j++) {
      const sent = delayed.flatMap((weights) => [...weights.column(j)]);
      const signedWeights = sent.map((weight) => (j < firstInterneuron ? weight : -weight));
      expect(Math.min(...signedWeights)).toBeGreaterThan(-1e-12);
      expect(Math.max(...signedWeights)).toBeGreaterThan(0);
    }
    expect(plan.decoders.column(size - 1).every((weight) => weight === 0)).toBe(true);
  });

  it("keeps the steady state: the pattern's neurons and the interneurons fire at κ", () => {
    const active = activeNeurons(signed);
    heldRates(signed).forEach((measured, i) => {
      const expected = i >= FACES || active.includes(i) ? signed.rate : 0;
      expect(Math.abs(measured - expected)).toBeLessThan(0.07 * signed.rate);
    });
  });

  it("recalls noisy cues, and lets go of a pattern that was never stored", () => {
    expect(recalledShare(signed, 0.15, { cues: 10 })).toBeGreaterThanOrEqual(0.9);
    const stranger = bits(1, 50, 22).row(0);
    expect(signed.recall(stranger).state).not.toEqual([...stranger]);
  });

  it("switches from one pattern to the next on pulses, which last as long as it needs", () => {
    const results = recallInTurn(signed, patterns.selectRows([0, 1, 2]), { flip: 0.1 });
    expect(results.map(({ match }) => match)).toEqual([0, 1, 2]);
    expect(results[0].duration).toBeGreaterThan(10);
  });

  it("recalls below 2 spikes per τ with copies, noise and a tenth of the neurons dead", () => {
    const perturbations = [voltageNoise(0.2), deadNeurons({ share: 0.1 })];
    expect(recalledShare(both, 0.1, { cues: 10, perturbations })).toBeGreaterThanOrEqual(0.9);
    expect(Math.max(...heldRates(both, { perturbations }))).toBeLessThan(2);
  });
});

describe("the rate twin", async () => {
  it.each([
    ["the paper's network", await store(patterns)],
    ["synapses", plain],
    ["copies", copied],
    ["Dale's law", signed],
  ])("has the mean rates of the spiking network with %s", (_, memory) => {
    // One dead neuron makes the rates unequal, so that they are more than κ and 0.
    const perturbations = [deadNeurons({ neurons: activeNeurons(memory).slice(0, 1) })];
    const spiking = heldRates(memory, { perturbations });
    const smooth = heldRates(memory, { perturbations, integrator: rate() });
    const errors = spiking.map((measured, i) => Math.abs(measured - smooth[i]) / memory.rate);
    expect(Math.max(...smooth)).toBeGreaterThan(1.03 * memory.rate);
    expect(Math.max(...errors)).toBeLessThan(0.08);
    expect(memory.recall(patterns.row(0), { integrator: rate() })).toMatchObject({
      match: 0,
      spikes: 0,
    });
  });
});

it("keeps the circuit when it is restored, and when patterns are forgotten", async () => {
  const restored = restoreMemory(structuredClone(both.toData()));
  expect(restored.recall(patterns.row(3)).run.counts).toEqual(
    both.recall(patterns.row(3)).run.counts,
  );
  expect((await restored.forget([0, 1, 2, 3, 4, 5, 6])).circuit).toEqual(both.circuit);
});

it.each([
  [{ copies: 0 }, /copies must be a whole number from 1 to 64/],
  [{ copies: 2.5 }, /copies must be a whole number/],
  [{ dale: "yes" }, /dale must be true or false/],
  [{ copies: 4, synapse: 0 }, /above 0 with copies/],
  [{ dale: true, synapse: 0 }, /above 0 under Dale's law/],
  [{ dale: true, shape: facets() }, /cannot work on the shape facets: each pattern has a single/],
])("refuses %j", async (options, message) => {
  await expect(store(patterns, options)).rejects.toThrow(message);
});

it("counts all neurons in a check", async () => {
  const report = await check(bits(3, 20), { copies: 2, dale: true });
  expect(report).toMatchObject({ feasible: true, neurons: 100 });
});

it("repairs only neurons that have a face to themselves", async () => {
  await expect(copied.repair([0])).rejects.toThrow(/copies cannot be repaired/);
  await expect(signed.repair([FACES])).rejects.toThrow(/interneurons have no decoder/);
  const [dead] = activeNeurons(signed);
  const { memory, lost } = await signed.repair([dead]);
  expect(lost).toEqual([]);
  expect(memory.recall(patterns.row(0)).run.counts[dead]).toBe(0);
});
