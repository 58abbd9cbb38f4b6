import { demoDigits } from "@spikehedron/experiments/digits";
import { beforeAll, expect, it } from "vitest";
import { inScratchFolder, json, matches, ok, results, writeRandom, writeRows } from "./user.js";

inScratchFolder();

beforeAll(async () => {
  writeRandom("stored.csv", 4, 200);
  writeRandom("strangers.csv", 3, 200);
  await ok("store stored.csv -o memory.npz");
});

it("calls damaged patterns familiar, and strangers not, in the JSON", async () => {
  const known = await results("recall memory.npz stored.csv --flip 0.1");
  expect(known.map(({ familiar, confidence }) => familiar && confidence > 0.6)).not.toContain(
    false,
  );
  const unknown = await results("recall memory.npz strangers.csv");
  expect(unknown.map(({ familiar }) => familiar)).toEqual([false, false, false]);
  expect(Math.max(...unknown.map(({ confidence }) => confidence))).toBeLessThan(0.25);
});

it("says the same in the table and below it", async () => {
  const { stdout } = await ok("recall memory.npz stored.csv strangers.csv");
  const [header, ...lines] = stdout.split("\n");
  expect(header).toMatch(/^cue +match +confidence /);
  for (const line of lines.slice(0, 4)) expect(line).toMatch(/ 1\.00 .*s$/);
  for (const line of lines.slice(4, 7)) expect(line).toMatch(/ 0\.[0-2]\d .*unfamiliar$/);
  expect(stdout).toMatch(/7 of 7 cues .*; 4 are familiar\.\nDo not trust 3 matches/);
  expect(stdout).toMatch(/\d+ spikes took .* on the SIMD kernel/);
  expect((await ok("recall memory.npz stored.csv --float64")).stdout).toMatch(
    /4 are familiar\.\n\d+ spikes took .* on the float64 kernel/,
  );
});

it("matches nothing to a cue with no known entry", async () => {
  writeRows("six.txt", [["010101"], ["111000"]]);
  writeRows("blank.csv", [Array(6).fill("?")]);
  await ok("store six.txt -o six.npz");
  const recall = "recall six.npz blank.csv";
  expect(await results(recall)).toMatchObject([{ match: null, confidence: 0, familiar: false }]);
  expect((await ok(recall)).stdout).toMatch(/none .* carries no information\n0 of 1 cue/);
});

it("says that the Hebbian rule will not recall ten digits", async () => {
  writeRows("digits.csv", demoDigits().toArray());
  const { stdout } = await ok("check digits.csv --rule hebbian");
  expect(stdout).toMatch(/10 patterns will not be recalled/);
  expect(stdout).not.toContain("can be stored");
});

it("holds two patterns that the Hebbian rule can hold", async () => {
  writeRows("two.txt", [["0101010101"], ["1111100000"]]);
  expect((await json("check two.txt --rule hebbian")).lost ?? []).toEqual([]);
  await ok("store two.txt --rule hebbian -o two.npz");
  expect(await matches("recall two.npz two.txt")).toEqual([0, 1]);
});
