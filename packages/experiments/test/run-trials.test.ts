import { cube, polytope, type Shape } from "@spikehedron/geometry";
import { shareEstimate } from "@spikehedron/metrics";
import { describe, expect, it } from "vitest";
import { runTrials, summarizeSweep } from "../src/index.js";
import type { SweepGrid, SweepTrial, TrialOptions } from "../src/index.js";

const SMALL = { neurons: 80, load: 0.05, reset: 1.5, trials: 4, networks: 2, controls: 0 };

async function trialsOf(grid: SweepGrid, options?: TrialOptions): Promise<SweepTrial[]> {
  const trials = [];
  for await (const trial of runTrials({ ...SMALL, ...grid }, options)) trials.push(trial);
  return trials;
}

const valuesOf = <Name extends keyof SweepTrial>(trials: SweepTrial[], name: Name) => [
  ...new Set(trials.map((trial) => trial[name])),
];

describe("a trial", () => {
  it("depends on its coordinates and the seed, not on the rest of the grid", async () => {
    const few = await trialsOf({});
    const grid = { load: [0.025, 0.05], flip: [0, 0.1], dead: [0, 0.1], trials: 6, controls: 2 };
    const many = await trialsOf(grid);
    for (const trial of few) expect(many).toContainEqual(trial);
    const seeds = valuesOf([...few, ...(await trialsOf({ seed: 1 }))], "seed");
    expect(seeds).toHaveLength(8);
  });

  it("has the same cue under every circuit, with spikes and with rates", async () => {
    const grid = { copies: [1, 2], dale: [false, true], engine: ["spikes", "rate"] } as const;
    const trials = await trialsOf({ ...grid, trials: 1, networks: 1 });
    expect(valuesOf(trials, "seed")).toHaveLength(1);
    expect(valuesOf(trials, "synapse")).toEqual([0.25]);
    expect(valuesOf(trials, "outcome")).toEqual(["recalled"]);
    expect(valuesOf(trials, "usedNeurons")).toEqual([80, 100, 160, 200]);
    for (const { engine, spikes } of trials) expect(spikes === 0).toBe(engine === "rate");
  });

  it("has the same cue under every rule and reset", async () => {
    const trials = await trialsOf({ rule: ["optimized", "pseudoinverse"], reset: [1.2, 1.5] });
    expect(trials).toHaveLength(16);
    expect(new Set(trials.map((t) => [t.trial, t.seed, t.target].join())).size).toBe(4);
  });

  it("cues each pattern once before any again", async () => {
    const trials = await trialsOf({ networks: 1 });
    expect(valuesOf(trials, "target").sort()).toEqual([0, 1, 2, 3]);
  });

  it.each<SweepGrid>([
    ...[{ flip: 0.2 }, { erase: 0.3 }, { noise: 0.5 }, { refractory: 0.2 }, { delay: 0.02 }],
    ...[{ failure: 0.3 }, { weightNoise: 1 }, { weightBits: 1 }, { dead: 0.2 }, { rate: 20 }],
  ])("feels %j", async (axis) => {
    const grid = { trials: 1, networks: 1, duration: 2 };
    const [[plain], [changed]] = [await trialsOf(grid), await trialsOf({ ...grid, ...axis })];
    expect(changed).toMatchObject({ ...axis, duration: 2 });
    expect(changed.overlap).not.toBe(plain.overlap);
    if ("noise" in axis) expect([plain.method, changed.method]).toEqual(["exact", "euler"]);
  });

  it("lets neurons die late", async () => {
    const grid = { dead: 1, deadAt: [0, 3], trials: 1, networks: 1 };
    const [early, late] = await trialsOf(grid);
    expect(early.spikes).toBe(0);
    expect(late.spikes).toBeGreaterThan(1000);
  });
});

it("builds for a delay that breaks the instant network", async () => {
  const grid = { neurons: 200, reset: "auto", trials: 2, networks: 1 };
  const built = await trialsOf({ ...grid, synapseDelay: [0.1, 0.5] });
  expect(valuesOf(built, "synapse")).toEqual([0.25]);
  expect(valuesOf(built, "synapseDelay")).toEqual([0.1, 0.5]);
  expect(valuesOf(built, "outcome")).toEqual(["recalled"]);
  expect(valuesOf(await trialsOf({ ...grid, delay: 0.1 }), "outcome")).not.toContain("recalled");
});

it("builds a network once for all of its cues", async () => {
  let builds = 0;
  const counted: Shape = { ...cube(), faces: (...args) => (builds++, cube().faces(...args)) };
  const grid = { shape: "mine", flip: [0, 0.1], dead: [0, 0.1], controls: 2 };
  expect(await trialsOf(grid, { shapes: { mine: counted } })).toHaveLength(20);
  expect(builds).toBe(2);
});

it.each(["cube", "polygons:5", "fitted", "facets"])("recalls on %s", async (shape) => {
  const trials = await trialsOf({ shape, neurons: 120, load: 0.025, reset: "auto" });
  expect(valuesOf(trials, "outcome")).toEqual(["recalled"]);
  expect(valuesOf(trials, "usedNeurons")).toEqual([shape === "facets" ? 3 : 120]);
});

it("reports patterns that cannot be stored in their rows, unless forced", async () => {
  const grid = { load: 0.6, controls: 2 };
  const refused = await trialsOf(grid);
  for (const trial of refused) {
    expect(trial).toMatchObject({ outcome: "unstorable", problems: "over-capacity", spikes: null });
  }
  const [point] = summarizeSweep(refused).points;
  expect(point).toMatchObject({ unstorable: 2, recalled: { value: 0 }, overlap: null, held: null });
  for (const { spikes } of await trialsOf({ ...grid, force: true, duration: 1 })) {
    expect(spikes).toBeGreaterThan(0);
  }
});

it("reports a network that fires past its budget", async () => {
  const grid = { neurons: 320, rate: 1e4, duration: 2, trials: 1, networks: 1 };
  expect(valuesOf(await trialsOf(grid), "outcome")).toEqual(["runaway"]);
});

describe("the never-stored control", () => {
  it("is not held by a memory", async () => {
    const controls = (await trialsOf({ controls: 10 })).filter(({ control }) => control);
    expect(controls).toHaveLength(10);
    expect(valuesOf(controls, "outcome")).not.toContain("held");
    for (const { wrongBits } of controls) expect(wrongBits).toBeGreaterThan(0);
  });

  it("sets the capacity of a frozen network, which recalls every clean cue", async () => {
    // With as many patterns as dimensions, the pseudoinverse rule gives the identity.
    const grid = { rule: "pseudoinverse", load: [0.15, 0.5], flip: 0, reset: 0.95, force: true };
    const { points, capacities } = summarizeSweep(await trialsOf({ ...grid, controls: 4 }));
    expect(points.map(({ recalled, held }) => [recalled.value, held?.value])).toEqual([
      [1, 0],
      [1, 1],
    ]);
    expect(capacities).toMatchObject([{ value: 0.15, cause: "control" }]);
  });

  it("is skipped when every pattern is stored", async () => {
    const segment = polytope({ encoders: [[1], [-1]] });
    const grid = { shape: "segment", neurons: 2, load: 10, controls: 2, force: true };
    const trials = await trialsOf(grid, { shapes: { segment } });
    const controls = trials.filter(({ control }) => control);
    expect(valuesOf(controls, "outcome")).toEqual(["skipped"]);
  });
});

it("summarizes points, capacity and basin size", async () => {
  const trials = await trialsOf({ load: [0.05, 0.6], flip: [0.05, 1], trials: 10 });
  const { points, capacities, basins } = summarizeSweep(trials);
  expect(points.map(({ recalled }) => recalled.value)).toEqual([1, 0, 0, 0]);
  expect(points[0]).toMatchObject({ trials: 10, networks: 2, recalled: shareEstimate(10, 10) });
  expect(points[0].overlap?.value).toBeGreaterThan(0.99);
  // Recall falls from 1 to 0 in one step, so it crosses 90% a tenth of the way.
  expect(capacities[0]).toMatchObject({ flip: 0.05, value: expect.closeTo(0.105), high: 0.6 });
  expect(basins[0]).toMatchObject({ load: 0.05, value: expect.closeTo(0.145), high: 1 });
  expect([capacities[1].cause, basins[1].cause]).toEqual(["below-range", "below-range"]);
  expect(summarizeSweep([])).toEqual({ points: [], capacities: [], basins: [] });
});
