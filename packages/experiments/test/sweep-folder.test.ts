import { appendFileSync, cpSync, existsSync, mkdirSync, mkdtempSync } from "node:fs";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { runTrials, type SweepGrid } from "../src/index.js";
import { mergeSweep, readSweep, runSweep } from "../src/node/index.js";
import type { SweepOptions, SweepProgress, SweepResult } from "../src/node/index.js";

const GRID = { neurons: 40, load: [0.1, 0.6], flip: [0, 0.2], reset: 1.5, trials: 6, networks: 3 };
const TOTAL = 36;
const TABLES = ["results", "controls", "summary", "capacity", "basins"].map((n) => `${n}.csv`);

const scratch = mkdtempSync(join(tmpdir(), "spikehedron-sweeps-"));
const at = (...names: string[]) => join(scratch, ...names);
const read = (...names: string[]) => readFileSync(at(...names), "utf8");
const tablesOf = (name: string) => TABLES.map((table) => read(name, table));
const partsOf = (name: string) => readdirSync(at(name, "parts")).map((p) => at(name, "parts", p));
const edit = (path: string, change: (text: string) => string) =>
  writeFileSync(path, change(readFileSync(path, "utf8")));
const sweep = (name: string, options: SweepOptions = {}, grid: SweepGrid = GRID) =>
  runSweep(grid, { folder: at(name), workers: 0, ...options });

function copyOfWhole(name: string): string {
  cpSync(at("whole"), at(name), { recursive: true });
  return at(name);
}

/** Runs a sweep, and stops it once it has this many trials. */
async function interrupted(name: string, trials: number): Promise<void> {
  const controller = new AbortController();
  const onProgress = ({ done }: SweepProgress) => done === trials && controller.abort();
  await expect(sweep(name, { signal: controller.signal, onProgress })).rejects.toThrow(/aborted/);
}

let whole: SweepResult;
beforeAll(async () => void (whole = await sweep("whole")));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it("writes one sorted row a cue, and the controls apart", () => {
  const [header, ...rows] = read("whole", "results.csv").trimEnd().split("\n");
  const column = (name: string) =>
    rows.map((row) => row.split(",")[header.split(",").indexOf(name)]);
  expect(column("load").join("")).toBe("0.1".repeat(12) + "0.6".repeat(12));
  expect(column("flip").join("")).toBe(("0".repeat(6) + "0.2".repeat(6)).repeat(2));
  expect(column("trial").join("")).toBe("012345".repeat(4));
  expect(column("recalled")).toEqual(column("outcome").map((o) => (o === "recalled" ? "1" : "0")));
  expect(read("whole", "controls.csv").trimEnd().split("\n")).toHaveLength(13);
  expect(whole.files).toEqual(TABLES.map((table) => at("whole", table)));
});

it("gives the same trials on disk, in memory and in a browser's loop", async () => {
  expect(readSweep(at("whole"))).toEqual({ ...whole, files: [] });
  expect(await runSweep(GRID, { workers: 0 })).toEqual({ ...whole, files: [] });
  for await (const trial of runTrials(GRID)) expect(whole.trials).toContainEqual(trial);
});

it("resumes where it stopped, past a line that was cut short", async () => {
  await interrupted("resumed", 20);
  expect(readSweep(at("resumed"))).toMatchObject({ missing: TOTAL - 20, summary: null });
  expect(existsSync(at("resumed", "results.csv"))).toBe(false);
  edit(partsOf("resumed")[0], (text) => text.slice(0, -3));
  await interrupted("resumed", 25);
  const reports: SweepProgress[] = [];
  await sweep("resumed", { onProgress: (progress) => reports.push(progress) });
  expect(reports).toHaveLength(1 + TOTAL - 25);
  expect(reports[0]).toEqual({ done: 25, total: TOTAL, secondsLeft: null });
  expect(reports[1].secondsLeft).toBeGreaterThan(0);
  expect(reports.at(-1)).toEqual({ done: TOTAL, total: TOTAL, secondsLeft: 0 });
  expect(tablesOf("resumed")).toEqual(tablesOf("whole"));
});

it("runs damaged rows again, and says so", async () => {
  copyOfWhole("damaged");
  edit(partsOf("damaged")[0], (text) => text.replace(",recalled,", ',"\0\0').replace(",40,", ",,"));
  const warnings: string[] = [];
  await sweep("damaged", { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringMatching(/left out 2 damaged of 36 rows/)]);
  expect(tablesOf("damaged")).toEqual(tablesOf("whole"));
});

describe("shards", () => {
  const shard = (name: string, index: number) => sweep(name, { shard: { index, count: 4 } });

  it("merge into the tables of one run, in any order, and overlapping", async () => {
    const sizes = [];
    for (const index of [1, 2, 3, 4]) sizes.push((await shard(`s${index}`, index)).trials.length);
    expect(sizes).toEqual([12, 12, 6, 6]);
    const folder = at("merged");
    expect(() => mergeSweep([at("s1"), at("s2")], { folder })).toThrow(/12 of 36 trials are miss/);
    expect(existsSync(folder)).toBe(false);
    expect(mergeSweep([at("s3"), at("s1")], { folder, partial: true }).missing).toBe(18);
    mergeSweep([at("s4"), at("s1"), at("s2"), folder], { folder });
    expect(tablesOf("merged")).toEqual(tablesOf("whole"));
    expect(readSweep(folder).trials).toEqual(whole.trials);
  });

  it("need no merge when they share a folder, even counted from 0", async () => {
    await Promise.all([0, 1, 2, 3].map((index) => shard("shared", index)));
    expect(tablesOf("shared")).toEqual(tablesOf("whole"));
    await expect(shard("shared", 5)).rejects.toThrow(/shard must be a whole number from 0 to 4/);
  });
});

describe("a folder is refused, and left as it was,", () => {
  it("if it has other settings", async () => {
    const other = { ...GRID, flip: 0.2, seed: 3 };
    await expect(sweep("whole", {}, other)).rejects.toThrow(/flip 0,0.2, not 0.2; seed 0, not 3/);
    await sweep("other", {}, other);
    const merge = (shards: string[], name: string) => () =>
      mergeSweep(shards, { folder: at(name) });
    expect(merge([at("whole"), at("other")], "mixed")).toThrow(/other settings/);
    expect(merge([at("other")], "whole")).toThrow(/other settings/);
    expect(readSweep(at("whole")).trials).toEqual(whole.trials);
  });

  it("if it holds results of unknown settings", async () => {
    mkdirSync(at("foreign"));
    writeFileSync(at("foreign", "results.csv"), "mine");
    await expect(sweep("foreign")).rejects.toThrow(/holds results.csv but no manifest.json/);
    expect(readdirSync(at("foreign"))).toEqual(["results.csv"]);
    await expect(sweep("foreign/results.csv")).rejects.toThrow(/Cannot write .* is in the way/);
    expect(() => readSweep(at("nowhere"))).toThrow(/does not exist/);
  });

  it("if another release began it, unless it is finished", async () => {
    const age = (text: string) => text.replace(/"spikehedron": ".*"/, '"spikehedron": "0.0.0-old"');
    await interrupted("old", 5);
    edit(at("old", "manifest.json"), age);
    await expect(sweep("old")).rejects.toThrow(/begun by spikehedron 0.0.0-old/);
    expect(() => mergeSweep([at("whole"), at("old")], { folder: at("mixed") })).toThrow(/begun by/);
    edit(join(copyOfWhole("finished"), "manifest.json"), age);
    expect((await sweep("finished")).trials).toEqual(whole.trials);
  });

  it.each([
    ['"version": 1', '"version": 2', /format version 2.*Update/],
    ['"seed"', '"gravity"', /newer release.*no setting "gravity"/],
    ["{", "", /is damaged/],
    ['"shape": ["cube"]', '"shape": ["./evil.js"]', /shape must be a name/],
  ])("if its manifest has %s changed to %s", async (from, to, message) => {
    edit(join(copyOfWhole("edited"), "manifest.json"), (text) => text.replace(from, to));
    await expect(sweep("edited")).rejects.toThrow(message);
  });

  it("if a part disagrees with another, or is from another sweep", async () => {
    const [part] = partsOf("whole");
    const stray = join(copyOfWhole("stray"), "parts", "z.csv");
    writeFileSync(stray, readFileSync(part, "utf8").replace(",recalled,", ",mixture,"));
    await expect(sweep("stray")).rejects.toThrow(/z.csv repeats a trial .* outcome is mixture/);
    writeFileSync(stray, readFileSync(part, "utf8").replace(",40,", ",50,"));
    await expect(sweep("stray")).rejects.toThrow(/z.csv holds a trial of another sweep/);
  });
});

describe("a shape module", () => {
  const source = readFileSync(new URL("fixtures/box.js", import.meta.url), "utf8");
  const withShape = (path: string) => ({ ...GRID, shape: at(path) });

  it("runs on threads, goes by its file's name, and is refused once edited", async () => {
    writeFileSync(at("=my box.mjs"), source);
    const { trials } = await sweep("module", { workers: 1 }, withShape("=my box.mjs"));
    const outcomes = (list: typeof trials) => list.map(({ outcome }) => outcome).slice(0, 6);
    expect(outcomes(trials)).toEqual(outcomes(whole.trials));
    expect(trials[0].shape).toBe("_my_box.mjs");
    expect(read("module", "manifest.json")).not.toContain(scratch);
    appendFileSync(at("=my box.mjs"), "// edited\n");
    await expect(sweep("module", {}, withShape("=my box.mjs"))).rejects.toThrow(
      /other code in _my/,
    );
  });

  it("is not run by a folder that names it", () => {
    const trap = `import { writeFileSync } from "node:fs"; writeFileSync(${JSON.stringify(at("ran"))}, "");`;
    writeFileSync(at("module", "_my_box.mjs"), trap);
    expect(mergeSweep([at("module")], { folder: at("module") }).missing).toBe(0);
    expect(existsSync(at("ran"))).toBe(false);
  });

  it.each([
    ["missing.mjs", undefined, /Cannot read .*missing.mjs: it does not exist/],
    ["empty.mjs", "export default {};", /empty.mjs: its default export must be a shape/],
    ["throws.mjs", 'throw new Error("no");', /throws.mjs: the module does not load: no/],
  ])("is checked before the folder is made: %s", async (name, text, message) => {
    if (text !== undefined) writeFileSync(at(name), text);
    await expect(sweep("unmade", {}, withShape(name))).rejects.toThrow(message);
    expect(existsSync(at("unmade"))).toBe(false);
  });
});

// Never change or remake this folder: it stands for all that users have made.
it("opens a folder of format version 1", () => {
  const fixture = fileURLToPath(new URL("fixtures/sweep-v1", import.meta.url));
  const { trials, settings, missing, summary } = readSweep(fixture);
  expect([trials.length, missing, summary?.points.length]).toEqual([24, 0, 8]);
  expect(settings).toMatchObject({ shape: ["box.js", "cube"], load: [0.1, 0.6], reset: ["auto"] });
  mergeSweep([fixture], { folder: at("v1") });
  // Later releases may add columns, but each of these must keep its name, place and values.
  const columnsOf = (text: string) => {
    const [names, ...rows] = text
      .trimEnd()
      .split(/\r?\n/)
      .map((line) => line.split(","));
    return Object.fromEntries(names.map((name, i) => [name, rows.map((row) => row[i])]));
  };
  for (const table of ["results.csv", "controls.csv"]) {
    const promised = columnsOf(readFileSync(join(fixture, table), "utf8"));
    expect(columnsOf(read("v1", table))).toMatchObject(promised);
  }
  for (const table of [
    "results.csv",
    "controls.csv",
    "summary.csv",
    "capacity.csv",
    "basins.csv",
  ]) {
    const promised = Object.keys(columnsOf(readFileSync(join(fixture, table), "utf8")));
    expect(Object.keys(columnsOf(read("v1", table))).slice(0, promised.length)).toEqual(promised);
  }
});

it("writes and reads a table of thousands of rows", async () => {
  const { trials } = await sweep("long", {}, { neurons: 20, load: 0.8, trials: 2001, controls: 0 });
  expect(read("long", "results.csv").split("\n")).toHaveLength(2003);
  mergeSweep([at("long")], { folder: at("long-copy") });
  expect(readSweep(at("long-copy")).trials.at(-1)).toEqual(trials[2000]);
});
