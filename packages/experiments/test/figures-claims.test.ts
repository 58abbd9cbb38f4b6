import { beforeAll, describe, expect, it } from "vitest";
import type { FigureContext, Row } from "../src/figures/figure.js";
import { addedPanels, paperPanels } from "../src/figures/large/capacity-panels.js";
import { crowdedPanel } from "../src/figures/large/crowded-panel.js";
import { digitsPanel } from "../src/figures/large/digits-panel.js";
import { measureCapacity, type CapacityResult } from "../src/figures/large/measure-capacity.js";
import { measureResets, type ResetResult } from "../src/figures/large/measure-resets.js";
import { figure3 } from "../src/figures/small/figure-3.js";
import { runGrids } from "../src/node/figures/run-grids.js";

const context: FigureContext = {
  quick: true,
  seed: 0,
  sweep: (grids) => runGrids(grids, { workers: 0 }),
  pause: () => Promise.resolve(),
};

/** The one item that has these values. */
function find<Item extends object>(items: readonly Item[], where: Partial<Item>): Item {
  const found = items.filter((item) =>
    Object.entries(where).every(([key, value]) => item[key as keyof Item] === value),
  );
  expect(found).toHaveLength(1);
  return found[0];
}

describe("with 4 patterns in 20 neurons", () => {
  let tables: Record<string, Row[]>;
  beforeAll(async () => void ({ tables } = await figure3(context)));
  const recalled = (rule: string, flip: number): unknown =>
    find(tables["f-summary"], { rule, flip, measure: "recalled" }).value;
  const decoders = (rule: string, measure: string): unknown =>
    find(tables["de-summary"], { rule, measure }).value;

  it("the Hebbian rule loses most patterns, even from clean cues", () => {
    expect(recalled("hebbian", 0)).toBeLessThan(0.35);
  });

  it("the other rules correct a flipped bit", () => {
    expect(recalled("optimized", 0.1)).toBeGreaterThan(0.9);
    expect(recalled("pseudoinverse", 0.1)).toBeGreaterThan(0.6);
  });

  it("only the other rules meet the constraint", () => {
    expect(decoders("hebbian", "constraint error")).toBeGreaterThan(0.3);
    expect(decoders("pseudoinverse", "constraint error")).toBeLessThan(1e-9);
    expect(decoders("optimized", "constraint error")).toBeLessThan(1e-9);
  });

  it("all decoders resemble the Hebbian ones", () => {
    expect(decoders("hebbian", "correlation with pseudoinverse")).toBeGreaterThan(0.8);
    expect(decoders("hebbian", "correlation with optimized")).toBeGreaterThan(0.5);
  });
});

describe("as the load on 100 neurons rises", () => {
  const loads = [0.1, 0.3, 0.4, 0.5];
  const plan = { neurons: 100, loads, searchCues: 4, networks: 2, cues: 16, controls: 8 };
  let result: CapacityResult;
  let resets: ResetResult;
  beforeAll(async () => {
    result = await measureCapacity([plan], context);
    resets = await measureResets(plan, context);
  });

  it.each(["optimized", "pseudoinverse"])("the %s rule corrects a flip up to 0.3", (rule) => {
    const { value, cause } = find(result.capacities, { rule, flip: 0.02 });
    expect(value).toBeGreaterThanOrEqual(0.3);
    expect(cause).not.toBe("above-range");
  });

  it.each(["optimized", "pseudoinverse"])("the %s rule's basins shrink to nothing", (rule) => {
    const [low, middle, full] = [0.1, 0.3, 0.5].map((load) => find(result.basins, { rule, load }));
    expect(low.value).toBeGreaterThan(0.2);
    expect(middle.value).toBeLessThan(low.value - 0.08);
    expect(find(result.points, { rule, load: full.load, flip: 0.02 }).recalled.value).toBe(0);
  });

  it("the full pseudoinverse network is frozen, and the control catches it", () => {
    const rule = "pseudoinverse";
    const clean = (load: number) => find(result.points, { rule, load, flip: 0 });
    expect([clean(0.5).recalled.value, clean(0.5).held?.value]).toEqual([1, 1]);
    expect(clean(0.3).held?.value).toBe(0);
    expect(find(result.capacities, { rule, flip: 0 }).cause).toBe("control");
  });

  it("the reset must follow the load", () => {
    const rule = "pseudoinverse";
    const recalled = (load: number, reset: number): number =>
      find(resets.scan, { rule, load, reset }).recalled.value;
    expect([recalled(0.1, 1.5), recalled(0.35, 1.5)]).toEqual([1, 0]);
    expect(recalled(0.35, 1.1)).toBeGreaterThan(0.4);
    expect(find(resets.fixed, { load: 0.4 }).recalled.value).toBe(0);
  });

  it("the reset is never chosen on the cues that are scored", () => {
    const searched = new Set(result.search.map(({ seed }) => seed));
    expect(searched.size).toBeGreaterThan(10);
    expect(result.trials.filter(({ seed }) => searched.has(seed))).toEqual([]);
  });

  it("the panels draw", () => {
    const panels = [...paperPanels(result, resets), ...addedPanels(result, resets)];
    expect(panels.map(({ letter }) => letter).join("")).toBe("bcdfgh");
    for (const { svg } of panels) expect(svg).not.toContain("NaN");
  });
});

it("100 neurons hold 40 patterns, and correct a flipped bit", async () => {
  const { tables } = await crowdedPanel(context);
  const recalled = find(tables["a-summary"], { flip: 0.02, measure: "recalled" });
  expect(recalled.value).toBeGreaterThan(0.9);
});

it("ten digits come back whole from 118 flipped bits", async () => {
  const pixels = (await digitsPanel(context)).tables["e-pixels"];
  expect(pixels.filter(({ cue, stored }) => cue !== stored)).toHaveLength(10 * 118);
  expect(pixels.filter(({ recalled, stored }) => recalled !== stored)).toEqual([]);
});
