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

it("says which entries a cube loses", async () => {
  const line = "repair three.npz --dead-neurons 0-9,60-69 -o lossy.npz";
  const { lost } = await json(line);
  const losses = lost.map(({ entries }: { entries: number[] }) => entries.join(", "));
  const { stdout } = await ok(line);
  expect(stdout).toContain(`With 20 dead neurons, ${3 - lost.length} of 3 come back whole`);
  expect(losses.filter((entries: string) => stdout.includes(entries))).toEqual(losses);
  expect(await refused("repair three.npz --dead-neurons 120 -o no.npz")).toMatch(
    /--dead-neurons.*119/,
  );
});
