import { linkSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { built, cli, inScratchFolder, matches, ok, refused } from "./user.js";
import { results, writeRandom, writeRows } from "./user.js";

inScratchFolder();

let rows: number[][];
beforeAll(async () => {
  rows = writeRandom("good.csv", 3, 40);
  await ok("store good.csv -o memory.npz");
});

describe("patterns", () => {
  it.each([
    ["empty", "", /bad.csv: .*empty/],
    ["ragged", "1,-1,1,1\n1,-1,1\n", /bad.csv: .*line 2/i],
    ["infinite", "1,-1,1,1\n1,inf,1,-1\n", /bad.csv: .*(inf|finite)/i],
    ["not a number", "1,-1,1,1\n1,NaN,1,-1\n", /bad.csv: /],
    ["one bit apart", "1,1,1,-1,-1,1\n1,1,1,-1,-1,-1\n", /Patterns 0 and 1: .*entry 5/],
  ])("that are %s leave the old memory whole", async (_, text, message) => {
    writeFileSync("bad.csv", text);
    expect(await refused("store bad.csv -o memory.npz")).toMatch(message);
  });

  it("that are too many learn how many fit", async () => {
    writeRandom("many.csv", 30, 20);
    expect(await refused("store many.csv -o memory.npz")).toMatch(/holds at most \d+/);
  });

  it("that are duplicate, negated or blank work, or are named", async () => {
    writeRows("odd.csv", [rows[0], rows[0], rows[0].map((x) => -x), rows[0].map(() => -1)]);
    expect((await ok("store odd.csv -o odd.npz")).stderr).toMatch(/warning: Patterns 0 and 1/);
    expect(await matches("recall odd.npz odd.csv")).toEqual([0, 0, 2, 3]);
  });

  it("that leave no neuron silent have a window with no end", async () => {
    const { stdout } = await ok("store good.csv --take 1 --shape facets -o one.npz");
    expect(stdout).toContain("(stable everywhere)");
    expect(await matches("recall one.npz good.csv --take 1")).toEqual([0]);
  });

  it("warns of a reset outside the window, and of the Hebbian rule's residual", async () => {
    expect((await ok("store good.csv -o w.npz --reset 5")).stderr).toMatch(/warning: .*window/);
    expect((await ok("store good.csv -o w.npz --rule hebbian")).stderr).toMatch(
      /warning: .*residual/,
    );
  });
});

describe("recall", () => {
  it("refuses a cue of the wrong size", async () => {
    writeRandom("short.csv", 1, 39);
    const message = await refused("recall memory.npz short.csv");
    expect(message).toMatch(/short.csv/);
    expect(message).toMatch(/39[^]*40|40[^]*39/);
  });

  it("stops at the spike budget, and names its flag", async () => {
    const message = await refused("recall memory.npz good.csv --max-spikes 100 -o out.csv");
    expect(message).toMatch(/Cue 0: .*budget of 100.*--max-spikes/);
  });

  it("keeps the JSON whole when a later cue exceeds the budget", async () => {
    const line = "recall memory.npz good.csv --duration 5";
    const spikes = (await results(line)).map((result) => result.spikes);
    const [few, many] = [Math.min(...spikes), Math.max(...spikes)].map((n) => spikes.indexOf(n));
    writeRows("rising.csv", [rows[few], rows[many]]);
    const { code, stdout } = await cli(
      `recall memory.npz rising.csv --duration 5 --max-spikes ${spikes[few]} --json`,
    );
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      results: [expect.objectContaining({ match: few })],
      error: expect.stringMatching(/^Cue 1: .*budget/),
    });
  });

  it("stops a network that fires without end", async () => {
    const line = "recall memory.npz good.csv --weight-noise 100";
    expect(await refused(line)).toMatch(/spike budget/);
  });

  it("records one cue only", async () => {
    expect(await refused("recall memory.npz good.csv --record run.npz")).toMatch(/--rows 0/);
  });
});

describe("a memory file", () => {
  it("that is cut short, changed, missing or something else is named", async () => {
    const bytes = readFileSync("memory.npz");
    writeFileSync("cut.npz", bytes.subarray(0, bytes.length / 2));
    writeFileSync(
      "changed.npz",
      bytes.map((byte, i) => (i >> 6 === 12 ? byte ^ 1 : byte)),
    );
    for (const name of ["cut.npz", "changed.npz", "missing.npz", "good.csv"]) {
      expect(await refused(`recall ${name} good.csv`)).toContain(`${name}: `);
    }
  });
});

describe("an output", () => {
  it("never replaces an input, under any name", async () => {
    symlinkSync("good.csv", "soft.csv");
    linkSync("good.csv", "hard.csv");
    mkdirSync("folder");
    writeRandom("folder/a.csv", 2, 40);
    for (const line of [
      "store good.csv -o ./good.csv",
      "store good.csv -o soft.csv",
      "store good.csv -o hard.csv",
      "store folder -o folder/a.csv",
      "store folder --mask good.csv -o good.csv",
      "recall memory.npz good.csv -o good.csv",
      "recall memory.npz good.csv --rows 0 --record memory.npz",
      "export memory.npz -o memory.npz",
      "forget memory.npz 0 -o memory.npz",
    ]) {
      expect(await refused(line), line).toMatch(/also an input/);
    }
  });

  it("is checked before anything is read", async () => {
    expect(await refused("store missing.csv -o nowhere/m.npz")).toMatch(
      /--output.*no folder nowhere/,
    );
    expect(await refused("store missing.csv -o ./")).toMatch(/--output.*is a folder/);
    expect(await refused("recall missing.npz missing.csv -o good.csv/x/")).toMatch(/not a folder/);
  });
});

it.each([
  ["nonsense", /unknown command/],
  ["store good.csv", /--output/],
  ["store good.csv -o --json", /--output/],
  ["store - --values - -o m.npz", /stdin/],
  ["store good.csv -o m.npz --rule oja", /--rule.*hebbian/],
  ["store good.csv -o m.npz --shape ball", /--shape.*cube/],
  ["store good.csv -o m.npz --shape polygons:2", /3 to 64, but is 2\.\n/],
  ["worker --redis nowhere", /--redis must be a URL.*\nSee spikehedron worker --help/],
  ["store good.csv -o m.npz --rate 0", /--rate/],
  ["store good.csv -o m.npz --reset 0x10", /--reset/],
  ["store good.csv -o m.npz --rule hebbian --max-weight 1", /--rule optimized/],
  ["recall memory.npz good.csv --flip 15", /--flip.*0 to 1/],
  ["recall memory.npz good.csv --flip 0.6 --erase 0.6", /add up/],
  ["recall memory.npz good.csv --seed 1.5", /--seed.*whole/],
  ["recall memory.npz good.csv --duration Infinity", /--duration/],
  ["recall memory.npz good.csv --method exact --dt 0.001", /--dt/],
  ["recall memory.npz good.csv --gain 2", /--gain needs --pulse/],
  ["recall memory.npz good.csv --sequence --duration 2", /--pulse-time/],
  ["recall memory.npz good.csv --dead-neurons 0-99999999999", /--dead-neurons/],
  ["recall memory.npz good.csv -o out.xls", /--output out.xls.*\.csv/],
  ["recall memory.npz good.csv -o a.npz --record a.npz", /both name/],
  ["demo --picture demo.gif", /--picture.*\.svg/],
])("%s is wrong usage", async (line, message) => {
  expect(await refused(line, 2)).toMatch(message);
});

it("keeps control characters in labels from the terminal", async () => {
  writeRows(
    "escape.csv",
    rows.map((row, i) => [`"a\u009b2J${"xyz"[i]}"`, ...row]),
  );
  await ok("store escape.csv -o escape.npz");
  const { stdout } = await cli("recall escape.npz escape.csv");
  expect(stdout).toContain("a\uFFFD2Jx");
});

it("ends the built command with these exit codes", () => {
  expect(["--version", "info missing.npz", "info"].map((line) => built(line).code)).toEqual([
    0, 1, 2,
  ]);
});

it("blames an open shape on the shape, whether or not the data fit its symbols", async () => {
  const module = `export default {
    name: "open",
    alphabets: (length) => Array(length).fill({ symbols: [2, 3, 4], points: [[-1], [0], [1]] }),
    faces: (_, { length }) => ({ encoders: [Array(length).fill(1)] }),
  };`;
  writeFileSync("open.mjs", module);
  writeFileSync("fitting.csv", "2,3,4,2\n4,3,2,2\n");
  writeFileSync("other.csv", "2,3,4,5\n6,3,2,2\n");
  for (const data of ["fitting.csv", "other.csv"]) {
    const message = await refused(`store ${data} --shape ./open.mjs -o open.npz`);
    expect(message).toMatch(/The shape open is unbounded/);
    expect(message).not.toMatch(/These patterns/);
  }
});

it("blames an open shape on the shape, with no data", async () => {
  const module = `export default {
    name: "half",
    alphabets: (length) => Array(length).fill({ symbols: [-1, 1], points: [[-1], [1]] }),
    faces: () => ({ encoders: [[1, 0], [0, 1]] }),
  };`;
  writeFileSync("half.mjs", module);
  const line = "check-shape ./half.mjs --length 2 --count 1";
  expect(await refused(line)).toMatch(/half.mjs fails.*\nunbounded: The shape half/);
  expect(JSON.parse((await cli(`${line} --json`)).stdout)).toMatchObject({ conforms: false });
  expect(await refused("check-shape cube --count 40")).toContain("Lower --count");
  expect((await ok("check-shape cube")).stdout).toMatch(/at most 24 patterns \(an upper bound\)/);
});
