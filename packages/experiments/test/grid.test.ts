import fc from "fast-check";
import { expect, it } from "vitest";
import type { SweepGrid } from "../src/index.js";
import { checkGrid } from "../src/sweep/grid/check-grid.js";
import { planNetworks, planTrials, trialCount, trialIndex } from "../src/sweep/plan.js";

it("spells equal grids the same way", () => {
  const written = checkGrid({ flip: [0.2, -0, 0.2], reset: ["auto", 10, 2], rule: "hebbian" });
  expect(written).toEqual(checkGrid({ rule: ["hebbian"], flip: [0, 0.2], reset: [2, 10, "auto"] }));
  expect(written.reset).toEqual([2, 10, "auto"]);
  expect(checkGrid(written)).toEqual(written);
});

it("gives every trial to exactly one network, and one place among the rows", () => {
  const shares = fc.subarray([0.1, 0.2, 0.3], { minLength: 1 });
  const counts = fc.record({ networks: fc.integer({ min: 1, max: 4 }), extra: fc.nat(5) });
  const axes = fc.record({ load: shares, flip: shares, dead: shares, controls: fc.nat(5) });
  fc.assert(
    fc.property(axes, counts, (grid, { networks, extra }) => {
      const settings = checkGrid({ ...grid, networks, trials: networks + extra });
      const trials = planNetworks(settings).flatMap((network) => planTrials(settings, network));
      const places = trials.map((trial) => trialIndex(settings, trial)).sort((a, b) => a - b);
      expect(places).toEqual([...Array(trialCount(settings)).keys()]);
      const perLesion = grid.flip.length * settings.trials + grid.controls;
      expect(places.length).toBe(grid.load.length * grid.dead.length * perLesion);
      expect(trialIndex(settings, { ...trials[0], load: 0.4 })).toBe(-1);
      expect(trialIndex(settings, { ...trials[0], trial: settings.trials })).toBe(-1);
    }),
    { numRuns: 30 },
  );
});

it.each<[unknown, RegExp]>([
  [null, /must be an object/],
  [{ flips: 0.1 }, /no setting "flips".*"flip"/],
  [{ load: [] }, /load must have at least one value/],
  [{ load: "0.1" }, /load must be a finite number/],
  [{ load: [0.1, NaN] }, /load must be/],
  [{ flip: 10 }, /flip must be a finite number from 0 to 1/],
  [{ flip: [0, 0.6], erase: 0.5 }, /add up to more than 1/],
  [{ rule: "oja" }, /no rule named "oja"/],
  [{ shape: "=1+1" }, /shape must be a name/],
  [{ reset: "best" }, /reset, unless it is "auto", must be/],
  [{ weightBits: 2.5 }, /weightBits must be a whole number/],
  [{ trials: 2, networks: 3 }, /3 networks cannot share 2 trials/],
  [{ copies: 4, synapse: 0 }, /synapse must be above 0 with copies/],
  [{ dale: 1 }, /dale must be false or true/],
  [{ engine: "rate", failure: [0, 0.1] }, /failure acts on single spikes/],
  [{ force: "yes" }, /true or false/],
  [{ neurons: 1e6 }, /neurons must be/],
  [{ load: 40 }, /16000 patterns, and the limit is 8192/],
  [{ trials: 1e9 }, /the limit is 1000000/],
])("refuses %j", (grid, message) => {
  expect(() => checkGrid(grid as SweepGrid)).toThrow(message);
});
