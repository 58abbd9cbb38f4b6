import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { recallDamaged, store } from "@spikehedron/memory";
import { built, inScratchFolder, MAIN, matches, ok, refused, results, upTo } from "./user.js";
import { writeRandom, writeRows, type Entry } from "./user.js";

inScratchFolder();

const RECALL = "recall memory.npz patterns.csv";
let rows: number[][];
beforeAll(async () => {
  rows = writeRandom("patterns.csv", 5, 64, [0, 1]);
  await ok("store patterns.csv -o memory.npz");
});

const untimed = (entries: Entry[]) => entries.map((entry) => ({ ...entry, seconds: 0 }));
const spikesOf = async (flags: string) => {
  await ok(`${RECALL} --rows 0 --flip 0.1 --duration 2 --spikes spikes.csv ${flags}`);
  return readFileSync("spikes.csv", "utf8");
};

it("prints the fixed fields, and writes the patterns back in the user's 0s and 1s", async () => {
  const entries = await results(`${RECALL} --flip 0.1 --erase 0.2 --duration 7 -o out.csv`);
  entries.forEach((entry, match) => {
    expect(entry).toMatchObject({ match, state: rows[match].map((x) => 2 * x - 1), duration: 7 });
    expect(entry.overlap).toBeGreaterThan(0.99);
    expect(entry.spikes * entry.seconds).toBeGreaterThan(0);
  });
  expect(readFileSync("out.csv", "utf8").replaceAll("\r", "")).toContain(
    readFileSync("patterns.csv", "utf8"),
  );
});

it("takes no match for a result", async () => {
  writeRandom("crowd.csv", 20, 64);
  await ok("store crowd.csv --rule hebbian -o crowd.npz");
  const { stdout } = await ok("recall crowd.npz crowd.csv --take 5");
  expect(stdout).toMatch(/none .* \d+ entries from pattern[^]*0 of 5 cues/);
});

it.each([
  "--seed 1",
  "--method euler",
  "--float64",
  "--noise 0.05",
  "--refractory 0.2",
  "--delay 0.0001",
  "--failure 0.01",
  "--weight-noise 0.1",
  "--weight-bits 4",
  "--dead 0.1",
  "--dead-neurons 0-20 --dead-at 1",
  "--pulse",
])("fires other spikes with %s", async (flags) => {
  expect(await spikesOf(flags)).not.toBe(await spikesOf(""));
});

it("repeats its spikes, with every perturbation at 0 too", async () => {
  const zeros = "--noise 0 --refractory 0 --delay 0 --failure 0 --weight-noise 0 --weight-bits 0";
  expect(await spikesOf(`${zeros} --dead 0`)).toBe(await spikesOf(""));
});

it("steps by --dt, and fires once a step under --ties highest", async () => {
  const lines = (await spikesOf("--dt 0.001 --ties highest")).trim().split("\n").slice(1);
  const steps = lines.map((line) => parseFloat(line) / 0.001);
  expect(steps.every((step) => Math.abs(step - Math.round(step)) < 1e-6)).toBe(true);
  expect(new Set(steps).size).toBe(steps.length);
});

it("says when it falls back to Euler's method, and only then", async () => {
  const line = `${RECALL} --rows 0 --duration 1 --noise 0.01`;
  expect((await ok(line)).stderr).toMatch(/Euler's method: .*noise/);
  expect((await ok(`${line} --float64`)).stderr).toMatch(/Euler's method: .*noise/);
  expect((await ok(`${line} --method euler`)).stderr).not.toMatch(/Euler/);
  expect(await refused(`${line} --method exact`, 2)).toMatch(/--noise/);
});

it("recalls from rest by a pulse, and switches through a sequence", async () => {
  expect(await matches(`${RECALL} --flip 0.1 --pulse`)).toEqual(upTo(5));
  const walk = await results(`${RECALL} --rows 3,0,4 --flip 0.1 --sequence --spikes walk.csv`);
  expect(walk.map(({ match }) => match)).toEqual([3, 0, 4]);
  const fired = readFileSync("walk.csv", "utf8").trim().split("\n").length - 1;
  expect(walk.reduce((sum, { spikes }) => sum + spikes, 0)).toBe(fired);
  // Too weak a pulse leaves the network where it was, so the cues do reach one running network.
  const [first, second] = await results(`${RECALL} --rows 3,0 --sequence --gain 0.01`);
  expect(second.state).toEqual(first.state);
});

it("damages exactly the asked share of a key", async () => {
  const memory = await store(rows.map((row) => row.map((x) => 2 * x - 1)));
  const key = memory.patterns.row(0).slice(0, 40);
  const { cue } = recallDamaged(memory, key, { keyLength: 40, flip: 0.25, erase: 0.1 });
  expect(key.filter((bit, i) => cue[i] === -bit)).toHaveLength(10);
  expect(cue.filter(Number.isNaN)).toHaveLength(4 + 24);
});

describe("pictures", () => {
  beforeAll(async () => {
    mkdirSync("in");
    rows.forEach((row, i) => writeFileSync(`in/${"abcde"[i]}.pbm`, `P1 8 8\n${row.join(" ")}\n`));
    await ok("store in -o pictures.npz");
  });

  it("writes a folder of them that reads back, and never over its own input", async () => {
    const { stdout } = await ok(
      "recall pictures.npz in --flip 0.1 -o out/ --show --picture run.png",
    );
    expect(stdout).toMatch(/[\u2801-\u28ff]{2}/);
    expect(readdirSync("out")).toHaveLength(5);
    expect(await matches("recall pictures.npz out")).toEqual(upTo(5));
    expect(readFileSync("run.png").subarray(1, 4).toString()).toBe("PNG");
    expect(await refused("recall pictures.npz out -o out/")).toMatch(/also an input/);
  });
});

describe("a batch", () => {
  beforeAll(
    () =>
      void writeRows(
        "batch.csv",
        upTo(60).map((i) => rows[i % 5]),
      ),
  );

  it("gives the same results for any number of workers", async () => {
    const line = "recall memory.npz batch.csv --flip 0.3 --weight-noise 0.05 --duration 3 --seed 4";
    const alone = await results(`${line} --workers 1`);
    const { stdout } = built(`${line} --workers 3 --json`);
    expect(untimed(JSON.parse(stdout).results)).toEqual(untimed(alone));
    expect(new Set(alone.map(({ overlap }) => overlap)).size).toBeGreaterThan(50);
  });

  it("still writes its file when the reader of its output leaves", async () => {
    const args = "recall memory.npz batch.csv -o piped.csv".split(" ");
    const child = spawn(process.execPath, [MAIN, ...args]);
    child.stdout.destroy();
    child.stderr.destroy();
    expect(await once(child, "close")).toEqual([0, null]);
    expect(await matches("recall memory.npz piped.csv --rows 58-")).toEqual([3, 4]);
  });
});

it("records each cue of a batch in a folder, as that cue is recorded alone", async () => {
  expect(await refused(`${RECALL} --record run.npz`)).toMatch(/one cue.*--record runs\//);
  await ok(`${RECALL} --record runs/`);
  await ok(`${RECALL} --rows 3 --record alone.npz`);
  expect(readdirSync("runs")).toEqual(upTo(5).map((i) => `${i}.npz`));
  expect(readFileSync("runs/3.npz").equals(readFileSync("alone.npz"))).toBe(true);
  expect(await refused("recall memory.npz runs/3.npz --record runs")).toMatch(/also an input/);
});
