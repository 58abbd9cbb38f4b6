import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { readMemory } from "@spikehedron/formats";
import { beforeAll, describe, expect, it } from "vitest";
import { built, cli, inScratchFolder, json, matches, ok, refused, results } from "./user.js";
import { upTo, writeRandom, writeRows } from "./user.js";

inScratchFolder();

let rows: number[][];
beforeAll(() => {
  rows = writeRandom("four.csv", 4, 40);
  const near = [-rows[1][0], ...rows[1].slice(1)];
  writeRows(
    "near.csv",
    [...rows, near].map((row, i) => [`p${"abcde"[i]}`, ...row]),
  );
});

async function decodersOf(name: string) {
  const { memory } = await readMemory({ name, bytes: readFileSync(name) });
  return memory.decoders.toDense();
}

it("stores two typed rows from stdin, and recalls the first from a near cue", () => {
  const stored = built("store - -o small.npz", "0101010101\n1111100000\n");
  expect(stored.stderr).toMatch(/2 patterns/);
  expect(stored.stdout).toMatch(/Stored 2 patterns in 20 neurons/);
  const { code, stdout } = built("recall small.npz -", "0101010111\n");
  expect(code).toBe(0);
  expect(stdout).toMatch(/^0 +0 .* 0101010101$/m);
});

it("keeps the rule, the reset and the rate, as info shows", async () => {
  await ok("store four.csv -o set.npz --rule pseudoinverse --reset 1.25 --rate 12 --seed 3");
  const expected = {
    patterns: 4,
    neurons: 80,
    rule: "pseudoinverse",
    reset: 1.25,
    rate: 12,
    seed: 3,
  };
  expect(await json("info set.npz")).toMatchObject(expected);
  expect((await ok("info set.npz")).stdout).toMatch(/neurons +80[^]*reset γ +1.25/);
});

it("passes on the reading flags", async () => {
  const columns = upTo(40).map((j) => rows.map((row) => (row[j] > 0 ? 3 : 7)));
  writeRows("columns.csv", columns);
  await ok("store columns.csv -o read.npz --transpose --threshold 5 --invert --rows 1-3 --take 2");
  const { memory } = await readMemory({ name: "read", bytes: readFileSync("read.npz") });
  expect(memory.patterns.toArray()).toEqual(rows.slice(1, 3));
});

it.each([
  ["fitted", [0, 1]],
  ["facets", [0, 1]],
  ["polygons:5", [0, 1, 2, 3, 4]],
])("stores and recalls on the shape %s", async (shape, symbols) => {
  writeRandom("shaped.csv", 5, 40, symbols);
  await ok(`store shaped.csv --shape ${shape} -o shaped.npz`);
  expect(await matches("recall shaped.npz shaped.csv --flip 0.1")).toEqual(upTo(5));
});

describe("check", () => {
  it("accepts patterns that can be stored", async () => {
    expect(await json("check four.csv")).toMatchObject({
      feasible: true,
      neurons: 80,
      problems: [],
    });
    expect((await ok("check four.csv")).stdout).toMatch(/4 patterns can be stored/);
  });

  it("names the patterns at fault, also in its JSON", async () => {
    expect(await refused("check near.csv")).toMatch(/Patterns 1 and 4[^]*1 \(pb\), 4 \(pe\)/);
    const { code, stdout } = await cli("check near.csv --json");
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({ feasible: false, problems: [{ patterns: [1, 4] }] });
  });

  it("suggests a shape that does hold them", async () => {
    writeRandom("many.csv", 30, 24);
    const [, shape] = /--shape (\S+)\./.exec(await refused("check many.csv"))!;
    await ok(`store many.csv --shape ${shape} -o many.npz`);
  });
});

describe("hardware limits", () => {
  const largest = (values: Float64Array) => Math.max(...values.map(Math.abs));

  it("bounds the decoders", async () => {
    await ok("store four.csv -o free.npz");
    const bound = 0.8 * largest((await decodersOf("free.npz")).data);
    await ok(`store four.csv -o bound.npz --max-weight ${bound}`);
    expect(largest((await decodersOf("bound.npz")).data)).toBeLessThanOrEqual(bound);
    await ok("forget bound.npz 0 -o less.npz");
    expect(largest((await decodersOf("less.npz")).data)).toBeLessThanOrEqual(bound);
  });

  it("follows a mask, and names the flag of one that does not fit", async () => {
    writeRows(
      "mask.csv",
      upTo(40).map(() => upTo(80).map((j) => Number(j !== 5))),
    );
    await ok("store four.csv -o masked.npz --mask mask.csv");
    expect(largest((await decodersOf("masked.npz")).column(5))).toBeLessThan(1e-9);
    expect(await refused("store four.csv -o no.npz --mask four.csv")).toMatch(
      /--mask must be 80×80/,
    );
  });

  it("lists each pattern's residual after a best effort", async () => {
    const { stdout } = await ok("store near.csv -o best.npz --best-effort");
    const residuals = [...stdout.matchAll(/([\d.]+)% +\d \(p/g)].map(([, share]) => Number(share));
    expect(residuals.map((residual) => residual > 1)).toEqual([false, true, false, false, true]);
  });
});

describe("key–value pairs", () => {
  it("recalls each value from a noisy key, and writes it in the values' own form", async () => {
    const values = writeRandom("values.csv", 4, 12, [0, 1]);
    await ok("store four.csv --values values.csv -o pairs.npz");
    const entries = await results("recall pairs.npz four.csv --flip 0.1 -o found.csv");
    expect(entries.map(({ value }) => value)).toEqual(
      values.map((row) => row.map((x) => 2 * x - 1)),
    );
    expect(readFileSync("found.csv", "utf8")).toContain(values[3].join(","));

    writeRandom("key.csv", 1, 40);
    const [value] = writeRandom("value.csv", 1, 12, [0, 1]);
    expect(await refused("add pairs.npz key.csv -o more.npz")).toMatch(/--values/);
    await ok("add pairs.npz key.csv --values value.csv -o more.npz");
    expect((await ok("recall more.npz key.csv")).stdout).toContain(value.join(""));
  });

  it("needs one value for each key", async () => {
    writeRandom("three.csv", 3, 12);
    expect(await refused("store four.csv --values three.csv -o no.npz")).toMatch(
      /--values.* 4.* 3/,
    );
  });
});

describe("a shape of the user's own", () => {
  const MODULE = `
    const bit = { symbols: [-1, 1], points: [[-1], [1]] };
    const axes = (length, sign) =>
      Array.from({ length }, (_, i) => Array.from({ length }, (_, j) => (i === j ? sign : 0)));
    export default {
      name: "./my-shape.js",
      alphabets: (length) => Array(length).fill(bit),
      faces: (points, { length }) => ({ encoders: [...axes(length, -1), ...axes(length, 1)] }),
    };`;

  it("opens its memory without the module, and never runs a module that the file names", async () => {
    writeFileSync("package.json", '{ "type": "module" }');
    writeFileSync("my-shape.js", MODULE);
    expect(built("store four.csv --shape ./my-shape.js -o own.npz").code).toBe(0);
    expect(built("forget own.npz 0 --shape ./my-shape.js -o less.npz").stdout).toMatch(
      /3 patterns/,
    );
    expect(await refused("forget own.npz 0 -o less.npz")).toMatch(/own.npz: .*--shape/);
    rmSync("my-shape.js");
    expect(await matches("recall own.npz four.csv --flip 0.1")).toEqual(upTo(4));
    expect(await json("info own.npz")).toMatchObject({ shape: "./my-shape.js" });
  });

  it.each([
    ["missing.mjs", undefined, /no such file/],
    ["broken.mjs", "export default {", /does not load/],
    ["other.mjs", "export default 3", /default export must be a shape/],
    ["throws.mjs", MODULE.replace("Array(length)", "nothing"), /nothing is not defined/],
  ])("explains what is wrong with %s", async (name, source, cause) => {
    if (source) writeFileSync(name, source);
    const message = await refused(`check four.csv --shape ./${name}`);
    expect(message).toContain(`--shape ./${name}`);
    expect(message).toMatch(cause);
  });
});
