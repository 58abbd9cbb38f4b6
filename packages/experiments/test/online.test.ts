import { expect, it } from "vitest";
import { figureOnline } from "../src/figures/online/figure-online.js";

it("shows that the online rule learns, forgets, and is helped by rehearsal", async () => {
  const context = { quick: true, seed: 0, pause: async () => {}, sweep: async () => [] };
  const { tables } = await figureOnline(context);
  const values = (table, curve, measure) =>
    tables[table]
      .filter((row) => row.curve.startsWith(curve) && row.measure === measure)
      .map(({ value }) => value);
  const [first, , last] = values("ab-learning", "12 patterns", "distance");
  expect(last).toBeLessThan(first / 2);
  const [alone, rehearsed] = ["new", "a pass"].map((curve) =>
    values("cd-forgetting", curve, "residual").at(-1),
  );
  expect(rehearsed).toBeLessThan(alone / 2);
}, 60_000);
