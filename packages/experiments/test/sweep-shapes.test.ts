import { expect, it } from "vitest";
import { runTrials, type SweepGrid } from "../src/index.js";
import { checkGrid } from "../src/sweep/grid/check-grid.js";

async function trialsOf(grid: SweepGrid) {
  const trials = [];
  for await (const trial of runTrials({ trials: 4, networks: 1, controls: 0, ...grid })) {
    trials.push(trial);
  }
  return trials;
}

it("leaves the rule to the shapes, and names it where they agree", () => {
  expect(checkGrid({ shape: ["cube", "facets"] }).rule).toEqual(["optimized"]);
  expect(checkGrid({ shape: ["sparse", "orthant"] }).rule).toEqual(["clipped"]);
  expect(checkGrid({ shape: ["cube", "sparse"] }).rule).toEqual(["own"]);
});

it("keeps the sparse shape at the neurons of the grid", async () => {
  const trials = await trialsOf({ shape: "sparse", neurons: 256, load: 0.5 });
  for (const trial of trials) {
    expect(trial).toMatchObject({ usedNeurons: 256, patterns: 128, outcome: "recalled" });
  }
  expect(trials).toHaveLength(4);
});

it("stores on auto what the cube refuses", async () => {
  const trials = await trialsOf({ shape: ["auto", "cube"], neurons: 64, load: 0.6, flip: 0.05 });
  const outcomes = trials.map(({ shape, outcome }) => `${shape} ${outcome}`);
  expect([...new Set(outcomes)]).toEqual(["auto recalled", "cube unstorable"]);
});

it("sweeps the passes of the online rule", async () => {
  const trials = await trialsOf({ rule: "online", epochs: [1, 12], neurons: 100, flip: 0.04 });
  const recalled = (passes) =>
    trials.filter(({ epochs, outcome }) => epochs === passes && outcome === "recalled").length;
  expect(recalled(1)).toBeLessThan(4);
  expect(recalled(12)).toBe(4);
  expect(checkGrid({ rule: "online" }).epochs).toEqual([15]);
  expect(() => checkGrid({ epochs: 3 })).toThrow(/needs the online rule/);
});
