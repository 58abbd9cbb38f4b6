import { readFileSync } from "node:fs";
import { demoDigits } from "@spikehedron/experiments/digits";
import { expect, it } from "vitest";
import { drawImages } from "../src/terminal/draw-images.js";
import { built, inScratchFolder, ok, results, upTo } from "./user.js";

inScratchFolder();

it.each([
  ["optimized", 1],
  ["optimized", 20240607],
  ["pseudoinverse", 0],
  ["pseudoinverse", 7],
])("recalls every bit of ten digits under the %s rule, with seed %i", async (rule, seed) => {
  const entries = await results(`demo --rule ${rule} --seed ${seed}`);
  expect(entries.map(({ match }) => match)).toEqual(upTo(10));
  expect(entries.map(({ state }) => state)).toEqual(demoDigits().toArray());
  expect(entries.every(({ spikes, seconds }) => spikes > 1000 && seconds > 0)).toBe(true);
});

it("shows the digits within 80 columns, and runs on the SIMD kernel", () => {
  const { code, stdout, stderr } = built("demo");
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/1568 spiking neurons[^]*118 of its 784[^]*stored +cue +recalled/);
  expect(stdout).toMatch(/Recalled 10 of 10 digits[^]*SIMD kernel/);
  expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
});

it("says that the Hebbian rule fails, and draws it", async () => {
  const { stdout, stderr } = await ok("demo --rule hebbian --picture demo.svg");
  expect(stderr).toMatch(/warning: .*large residual/);
  expect(stdout).toMatch(/Recalled 0 of 10 .* The hebbian rule failed on 10/);
  expect(readFileSync("demo.svg", "utf8")).toMatch(/<svg[^]*hebbian rule/);
});

it("puts each pixel at its own dot", () => {
  const corners = [1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 1, NaN, -1, -1, 1];
  expect(drawImages([corners], [5, 3])).toBe("⢁⠀\n⠀⠁");
});

it("stacks what does not fit side by side, and shrinks what does not fit alone", () => {
  const full = Array(8 * 8).fill(1);
  const draw = (columns: number) => drawImages([full, full], [8, 8], { notes: ["ok"], columns });
  expect(draw(16)).toBe("⣿⣿⣿⣿   ⣿⣿⣿⣿   ok\n⣿⣿⣿⣿   ⣿⣿⣿⣿");
  expect(draw(15)).toBe("⣿⣿⣿⣿   ⣿⣿⣿⣿\n⣿⣿⣿⣿   ⣿⣿⣿⣿\nok");
  expect(draw(3)).toBe("⣿⣿\n⣿⣿\nok");
});
