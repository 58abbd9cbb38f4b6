import { expect, it } from "vitest";
import { ALL_AT_ONCE, CONTENDERS } from "../src/figures/circuits/contenders.js";
import { measureFiring, startContender } from "../src/figures/circuits/measure-firing.js";
import { recallPanel } from "../src/figures/circuits/recall-panel.js";

it("measures the paper's cube as a clock at κ / τ", async () => {
  const { memory, live } = await startContender(CONTENDERS[0], 60, 0);
  const { meanRate, irregularity } = measureFiring(memory, live);
  expect(meanRate / (memory.rate * 50)).toBeCloseTo(1, 1);
  expect(irregularity).toBeLessThan(0.05);
});

it("finds all at once under 100 Hz and less regular, and draws both kinds of neurons", async () => {
  const { memory, live } = await startContender(ALL_AT_ONCE, 60, 0);
  const { meanRate, highestRate, irregularity } = measureFiring(memory, live);
  expect(meanRate).toBeGreaterThan(30);
  expect(highestRate).toBeLessThan(100);
  expect(irregularity).toBeGreaterThan(0.1);
  const { rows } = recallPanel(memory, live.read().run);
  expect(new Set(rows.map(({ kind }) => kind))).toEqual(new Set(["excitatory", "inhibitory"]));
});
