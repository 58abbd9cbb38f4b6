import { expect, it } from "vitest";
import { robustness } from "../src/figures/robustness.js";
import { runGrids } from "../src/node/figures/run-grids.js";

it("shows that the cube is fragile to delay where the fitted shape is not", async () => {
  const small = { neurons: 100, networks: 1, trials: 1 };
  const { picture, tables } = await robustness({
    ...{ quick: true, seed: 0, pause: async () => {} },
    sweep: (grids) =>
      runGrids(
        grids.map((grid) => ({ ...grid, ...small })),
        { workers: 0 },
      ),
  });
  const shares = tables["abcd-summary"].filter(({ measure }) => measure === "recalled");
  // No point is run twice, which would count its cues double.
  expect(tables["abcd-trials"]).toHaveLength(shares.length * small.trials);
  const recalled = (axis: string, level: number) =>
    shares.filter((row) => row.load === 0.1 && row[axis] === level).map(({ value }) => value);
  expect(recalled("delay", 0.003)).toEqual([1, 1]);
  expect(recalled("delay", 0.1)).toEqual([0, 1]);
  expect(recalled("noise", 0.5)).toEqual([1, 1]);
  expect(recalled("noise", 4)).toEqual([0, 0]);
  for (const label of ["Voltage noise", "dead neurons", "Delay", "Bits per weight"]) {
    expect(picture.svg).toContain(label);
  }
});
