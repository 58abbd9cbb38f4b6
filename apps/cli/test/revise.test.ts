import { beforeAll, expect, it } from "vitest";
import { inScratchFolder, json, matches, ok, refused, upTo } from "./user.js";
import { writeRandom, writeRows } from "./user.js";

inScratchFolder();

beforeAll(async () => {
  const rows = writeRandom("all.csv", 5, 60, [0, 1]);
  writeRows(
    "named.csv",
    rows.map((row, i) => [["ash", "elm", "fir", "oak", "yew"][i], ...row]),
  );
  await ok("store named.csv --take 3 -o three.npz");
});

it("adds patterns, with their labels", async () => {
  const { labels } = await json("add three.npz named.csv --rows 3- -o five.npz");
  expect(labels).toEqual(["ash", "elm", "fir", "oak", "yew"]);
  expect(await matches("recall five.npz all.csv --flip 0.1")).toEqual(upTo(5));
});

it("refuses to add a pattern with a gap", async () => {
  writeRows("gap.csv", [upTo(60).map((i) => (i === 7 ? "?" : i % 2))]);
  expect(await refused("add three.npz gap.csv -o no.npz")).toMatch(/gap.csv: entry 7/);
});

it("forgets by index and by label", async () => {
  expect(await json("forget three.npz 0 --label fir -o one.npz")).toMatchObject({
    labels: ["elm"],
  });
  expect(await matches("recall one.npz all.csv --rows 1")).toEqual([0]);
  expect(await refused("forget three.npz 3 -o no.npz")).toMatch(/no pattern 3.*0 to 2/);
  expect(await refused("forget three.npz --label oak -o no.npz")).toMatch(/ash, elm, fir/);
  expect(await refused("forget three.npz 0-2 -o no.npz")).toMatch(/at least one/);
  await refused("forget three.npz -o no.npz", 2);
});

it("repairs a fitted memory around the neurons that recall kills", async () => {
  await ok("store all.csv --shape fitted -o fitted.npz");
  const { dead, lost } = await json("repair fitted.npz --dead 0.25 --seed 2 -o repaired.npz");
  expect([dead.length, lost]).toEqual([30, []]);
  const recall = "recall repaired.npz all.csv --flip 0.1 --dead 0.25 --seed 2";
  expect(await matches(recall)).toEqual(upTo(5));
});

it("says which entries are lost", async () => {
  writeRows("two.txt", [["0101010101"], ["1111100000"]]);
  await ok("store two.txt -o two.npz");
  // Only the neurons of entry 1 are left, and the two patterns agree there.
  const { stdout } = await ok("repair two.npz --dead-neurons 0,2-10,12-19 -o lossy.npz");
  expect(stdout).toMatch(/With 18 dead neurons, [01] of 2 come back whole/);
  expect(stdout).toMatch(/Pattern [01] loses \d entr\w+: \d/);
  expect(await refused("repair two.npz --dead 1 -o no.npz")).toMatch(/none is left/);
  expect(await refused("repair two.npz --dead-neurons 20 -o no.npz")).toMatch(/--dead-neurons.*19/);
});

it("remembers the limit on the weights and the reset", async () => {
  await ok("store all.csv --take 3 --max-weight 0.5 --reset 1.6 -o limited.npz");
  expect(await json("add limited.npz all.csv --rows 3- -o more.npz")).toMatchObject({
    rule: "optimized (max weight 0.5)",
    reset: 1.6,
  });
});

it.each([
  "--shape fitted:100 --reset 0.5 --rate 30",
  "--mask mask.csv",
  "--synapse 0.5 --delay 0.2",
  "--max-weight 0.02 --best-effort",
])("needs none of %s again to add, forget or repair", async (flags) => {
  writeRandom("short.csv", 3, 16, [0, 1]);
  writeRows("mask.csv", Array(16).fill(upTo(32).map((j) => Number(j !== 5))));
  const whole = await json(`store short.csv ${flags} -o whole.npz`);
  await ok("forget whole.npz 2 -o less.npz");
  expect(await json("add less.npz short.csv --rows 2 -o whole.npz")).toEqual(whole);
  const { shape, rule } = whole;
  expect(await json("repair whole.npz --dead-neurons 1 -o x.npz")).toMatchObject({ shape, rule });
});

it("refuses after a repair what it refused before", async () => {
  writeRows("pair.txt", [["0101010101"], ["1111100000"]]);
  writeRows("twin.txt", [["0101010100"]]);
  await ok("store pair.txt -o pair.npz");
  await ok("repair pair.npz --dead-neurons 1 -o mended.npz");
  expect(await refused("add mended.npz twin.txt -o no.npz")).toMatch(/cannot be stored/);
});
