import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { writePatterns } from "@spikehedron/formats";
import { demoDigits } from "@spikehedron/experiments/digits";
import { beforeAll, describe, expect, it } from "vitest";
import { cli, inScratchFolder, json, ok, refused, upTo, writeRandom, writeRows } from "./user.js";

inScratchFolder();

let frames: number[][];
beforeAll(async () => {
  frames = writeRandom("frames.csv", 5, 30, [0, 1]);
  await ok("store frames.csv --in-order -o once.npz");
  await ok("store frames.csv --in-order --loop --delay 2 -o loop.npz");
});

describe("play", () => {
  it("loops through ten digits for 45 steps, from a damaged one", async () => {
    const convention = {
      dimensions: [28, 28],
      transposed: false,
      dtype: "int8",
      levels: null,
    } as const;
    writeFileSync("digits.npy", await writePatterns(demoDigits(), { format: "npy", convention }));
    await ok("store digits.npy --in-order --loop -o digits.npz");
    const { visited } = await json("play digits.npz digits.npy --rows 4 --flip 0.15 --steps 45");
    expect(visited).toEqual(upTo(45).map((step) => (5 + step) % 10));
    const { stdout } = await ok("play digits.npz digits.npy --rows 8 --steps 2");
    expect(stdout).toMatch(/^cue +frame 9 +frame 0\n[⠀-⣿][^]*Played 2 steps.*every bit right/);
  });

  it("goes once around a loop, or to the end, and writes the user's own values", async () => {
    expect((await json("play loop.npz frames.csv --rows 3")).visited).toEqual([4, 0, 1, 2, 3]);
    const { stdout } = await ok("play once.npz frames.csv --rows 2 --steps 3 -o played.csv");
    expect(stdout).toContain(`frame 3  ${frames[3].join("")}\n`);
    expect(stdout).toContain("It rests on frame 4.");
    const expected = [3, 4, 4].map((frame) => `${frames[frame].join(",")}\n`).join("");
    expect(readFileSync("played.csv", "utf8").replaceAll("\r", "")).toBe(expected);
  });

  it("says when the spikes match no frame", async () => {
    const { stdout } = await ok("play loop.npz frames.csv --rows 0 --dead 1 --steps 2");
    expect(stdout).toContain("2 matched no stored frame");
  });

  it("writes pictures, a raster and spikes", async () => {
    await ok("play once.npz frames.csv --rows 2 -o shots/ --picture run.svg --spikes spikes.csv");
    expect(readdirSync("shots")).toEqual(["0.png", "1.png"]);
    expect(readFileSync("run.svg", "utf8")).toContain("frame 4");
    const { spikes } = await json("play once.npz frames.csv --rows 2");
    expect(readFileSync("spikes.csv", "utf8").trim().split("\n")).toHaveLength(spikes + 1);
  });

  it("takes one cue", async () => {
    expect(await refused("play loop.npz frames.csv")).toContain("--rows 0");
    expect(await refused("play loop.npz frames.csv -o out.mp4", 2)).toContain("gif");
  });
});

describe("a memory of a sequence", () => {
  it("sends recall to play, and play on patterns to recall", async () => {
    expect(await refused("recall loop.npz frames.csv")).toMatch(/loop\.npz.*Use play/);
    await ok("store frames.csv -o still.npz");
    expect(await refused("play still.npz frames.csv --rows 0")).toMatch(/Use recall.*--in-order/);
  });

  it("neither suggests nor takes a flag that means nothing to it", async () => {
    writeRows(
      "gray.csv",
      frames.map((row) => row.map((bit, k) => 200 * bit + k)),
    );
    const { stderr } = await ok("check gray.csv --in-order --threshold 100");
    expect(stderr).toContain("The values were cut to bits.");
    writeRows(
      "wide.csv",
      frames.map((row) => row.map((bit, k) => 900 * bit + k)),
    );
    expect(await refused("check wide.csv --in-order")).toMatch(/the lowest value that is on\.\s*$/);
    expect((await cli("check frames.csv --in-order --epochs 3")).code).toBe(2);
  });

  it("is described and exported, but not revised", async () => {
    const sequences = [{ length: 5, loop: true }];
    expect(await json("info loop.npz")).toMatchObject({ version: 2, sequences, delay: 2 });
    expect((await ok("info once.npz")).stdout).toContain("a sequence of 5 frames");
    expect((await ok("export loop.npz -o network.npz")).stderr).toContain("W_instant");
    expect(await refused("export loop.npz -o network.py")).toContain("npz or MAT");
    for (const line of [
      "add loop.npz frames.csv",
      "forget loop.npz 0",
      "repair loop.npz --dead 0.1",
    ]) {
      expect(await refused(`${line} -o revised.npz`)).toContain("again with --in-order");
    }
  });

  it("is checked for a frame with two successors", async () => {
    expect((await ok("check frames.csv --in-order --loop")).stdout).toContain("a loop of 5 frames");
    writeRows(
      "fork.csv",
      [0, 1, 0, 2].map((frame) => frames[frame]),
    );
    expect(await refused("check fork.csv --in-order")).toContain("Frames 0 and 2 are the same");
    const { stdout } = await cli("check fork.csv --in-order --json");
    expect(JSON.parse(stdout)).toMatchObject({ feasible: false, problems: [{ patterns: [0, 2] }] });
    expect(await refused("store fork.csv --in-order -o fork.npz")).toContain("2 leads to 3");
  });

  it("refuses the flags that do not apply", async () => {
    expect(await refused("store frames.csv --loop -o x.npz", 2)).toContain("needs --in-order");
    for (const flag of ["--shape fitted", "--dale", "--reset 1.5", "--rule hebbian"]) {
      const message = await refused(`store frames.csv --in-order ${flag} -o x.npz`, 2);
      expect(message).toContain(flag.split(" ")[0]);
    }
    expect(await refused("store frames.csv --in-order --delay 0.1 -o x.npz")).toContain("--delay");
  });
});
