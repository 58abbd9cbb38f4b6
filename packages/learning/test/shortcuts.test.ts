import { cube, facets, place, polygons, randomPatterns } from "@spikehedron/geometry";
import { gram, multiply } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import { activityOf } from "../src/activity.js";
import { asLowRank } from "../src/as-low-rank.js";
import { Coupling } from "../src/wiring/coupling.js";
import { hebbian, optimized, pseudoinverse } from "../src/index.js";
import { ActivityBits } from "../src/rules/optimized/activity-bits.js";

describe.each([
  { shape: cube(), count: 3, length: 9 },
  { shape: cube(), count: 20, length: 300 },
  { shape: polygons(5), count: 6, length: 61 },
  { shape: facets(), count: 12, length: 16 },
])("$shape.name, $count patterns of $length", ({ shape, count, length }) => {
  const placed = () => place(shape, randomPatterns(shape, { count, length, seed: 4 }));

  it("counts the overlaps that HᵀH holds", async () => {
    const placement = await placed();
    expect(new ActivityBits(placement).overlaps().toArray()).toEqual(
      gram(activityOf(placement)).toArray(),
    );
  });

  it.each([hebbian(), pseudoinverse(), optimized()])(
    "finds the top of E D under $name",
    async (rule) => {
      const placement = await placed();
      const { encoders } = placement.polytope;
      const decoders = asLowRank((await rule.solve(placement)).decoders);
      const dense = multiply(encoders, decoders.toDense());
      for (let i = 0; i < dense.rows; i++) dense.set(i, i, 0);
      const strongest = dense.data.reduce((a, b) => Math.max(a, b));
      expect(new Coupling(encoders, decoders).strongestExcitation()).toBeCloseTo(strongest, 12);
    },
  );
});
