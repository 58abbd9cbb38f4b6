import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { readPatterns, writePatterns } from "@spikehedron/formats";
import { createRandom, Matrix } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import { inScratchFolder, json, matches, ok, refused, results, upTo, writeRows } from "./user.js";

inScratchFolder();

function draw(name, count, length, value) {
  const random = createRandom(0, name);
  return Matrix.generate(count, length, () => value(random));
}

async function write(path, patterns, form) {
  const convention = { transposed: false, levels: null, ...form };
  writeFileSync(path, await writePatterns(patterns, { format: path.slice(-3), convention }));
}

const read = (name) => readPatterns({ name, bytes: readFileSync(name) }, { continuous: true });

describe.each(["sparse", "facets"])("on %s", (shape) => {
  it.each([
    ["uint8", [4, 5, 3], (random) => random.integer(256), 30],
    ["int16", [6, 8], (random) => random.integer(4000) - 3000, 400],
    ["float32", [40], (random) => Math.fround(1e6 + 100 * random.normal()), 30],
  ])("gives %s back in its own type and shape", async (dtype, dimensions, value, noise) => {
    await write(
      "in.npy",
      draw(
        dtype,
        12,
        dimensions.reduce((a, b) => a * b),
        value,
      ),
      { dtype, dimensions },
    );
    await ok(`store in.npy --continuous --shape ${shape} -o m.npz`);
    await ok(`recall m.npz in.npy --cue-noise ${noise} --erase 0.25 -o out.npy`);
    expect(readFileSync("out.npy")).toEqual(readFileSync("in.npy"));
  });

  it.each([1e-150, 1e150])("works at a scale of %d", async (scale) => {
    writeRows(
      "scaled.csv",
      draw("scaled", 6, 30, (r) => scale * r.normal())
        .toRows()
        .map((row) => [...row]),
    );
    await ok(`store scaled.csv --continuous --shape ${shape} -o m.npz`);
    const found = await results(`recall m.npz scaled.csv --cue-noise ${0.3 * scale}`);
    expect(found.map(({ match, familiar }) => familiar && match)).toEqual(upTo(6));
  });

  it("takes constant and duplicate patterns, and a zero is no gap", async () => {
    const rows = [
      [0, 0, 0, 0, 0, 0],
      [2.5, 2.5, 2.5, 2.5, 2.5, 2.5],
      [1, -2, 3, 0.5, 0, 4],
    ];
    writeRows("plain.csv", [...rows, rows[2]]);
    await ok(`store plain.csv --continuous --shape ${shape} -o m.npz`);
    const found = await results("recall m.npz plain.csv");
    expect(found.map(({ state }) => state)).toEqual([...rows, rows[2]]);
    expect(found.map(({ match }) => match)).toEqual([0, 1, 2, 2]);
  });

  it("takes a single pattern", async () => {
    writeRows("one.csv", [[1.5, -2, 7]]);
    await ok(`store one.csv --continuous --shape ${shape} -o m.npz`);
    expect(await results("recall m.npz one.csv")).toMatchObject([
      { match: 0, state: [1.5, -2, 7] },
    ]);
  });
});

it("keeps gray, color and 16-bit pictures, also in one folder", async () => {
  mkdirSync("pictures");
  const gray = draw("gray", 1, 30, (random) => random.integer(256));
  const color = draw("color", 1, 90, (random) => random.integer(256));
  const deep = draw("deep", 1, 30, (random) => random.integer(65_536));
  await write("pictures/a.png", gray, { dtype: "uint8", dimensions: [5, 6], range: [0, 255] });
  await write("pictures/b.png", color, { dtype: "uint8", dimensions: [5, 6, 3], range: [0, 255] });
  await write("deep.png", deep, { dtype: "uint16", dimensions: [5, 6], range: [0, 65_535] });

  await ok("store pictures --continuous -o m.npz");
  await ok("recall m.npz pictures --cue-noise 20 -o answers/");
  expect((await read("answers/0-a.png")).patterns.data).toEqual(gray.data);
  expect((await read("answers/1-b.png")).patterns.data).toEqual(color.data);

  await ok("store deep.png pictures/a.png --continuous -o m.npz");
  await ok("recall m.npz deep.png --erase 0.5 -o back.png");
  expect((await read("back.png")).patterns.data).toEqual(deep.data);
});

it("adds and forgets by label, and widens the type for what is added", async () => {
  await write(
    "bytes.npy",
    draw("bytes", 4, 20, (r) => r.integer(200)),
    { dtype: "uint8", dimensions: [20] },
  );
  const added = upTo(20).map((i) => 40.5 * i - 300);
  writeRows("new.csv", [["ramp", ...added]]);
  await ok("store bytes.npy --continuous -o m.npz");
  await ok("add m.npz new.csv -o more.npz");
  await ok("forget more.npz 0 -o less.npz");
  const [{ label, state }] = await results("recall less.npz new.csv --erase 0.3 -o out.npy");
  expect([label, state]).toEqual(["ramp", added]);
  expect([...(await read("out.npy")).patterns.data]).toEqual(added);
});

it("recalls a long value from a short key in other units", async () => {
  const keys = draw("keys", 40, 3, (random) => random.normal() / 1000);
  await write("keys.npy", keys, { dtype: "float64", dimensions: [3] });
  const values = draw("values", 40, 64, (random) => random.integer(256));
  await write("values.npy", values, { dtype: "uint8", dimensions: [8, 8] });
  await ok("store keys.npy --values values.npy --continuous -o m.npz");
  expect(await matches("recall m.npz keys.npy -o out.npy")).toEqual(upTo(40));
  expect(readFileSync("out.npy")).toEqual(readFileSync("values.npy"));
  const larger = draw("keys", 40, 3, (random) => random.normal());
  await write("larger.npy", larger, { dtype: "float64", dimensions: [3] });
  expect((await ok("recall m.npz larger.npy")).stderr).toMatch(/^warning: .*same units/m);
  const again = await ok("add m.npz keys.npy --values values.npy -o twice.npz");
  expect(again.stderr).not.toContain("same units");
});

it("doubts a cue that was never stored, or that is in other units", async () => {
  const form = { dtype: "float64", dimensions: [60] };
  await write(
    "in.npy",
    draw("in", 20, 60, (r) => 500 + 50 * r.normal()),
    form,
  );
  await write(
    "new.npy",
    draw("new", 10, 60, (r) => 500 + 50 * r.normal()),
    form,
  );
  await write(
    "small.npy",
    draw("small", 1, 60, (r) => r.normal()),
    form,
  );
  await ok("store in.npy --continuous -o m.npz");
  expect((await results("recall m.npz new.npy")).filter(({ familiar }) => familiar)).toEqual([]);
  expect((await ok("recall m.npz small.npy")).stderr).toMatch(/^warning: .*same units/m);
});

it("says when values were cut to bits, and names what it cannot take", async () => {
  writeRows("gray.csv", [
    [0.1, 0.9, 0.7, 0.2],
    [0.8, 0.3, 0.1, 0.95],
  ]);
  expect((await ok("store gray.csv -o m.npz")).stderr).toMatch(/cut to bits; --continuous/);
  expect(await json("store gray.csv --continuous -o m.npz")).toMatchObject({
    continuous: true,
    choice: expect.stringMatching(/^Chose /),
  });
  expect(await refused("store gray.csv --continuous --shape cube -o no.npz")).toMatch(
    /--shape cube cannot hold real values/,
  );
  expect(await refused("store gray.csv --continuous --threshold 1 -o no.npz")).toMatch(/make bits/);
  writeRows("inf.csv", [
    [1.5, 2, 3],
    [4, "inf", 6],
  ]);
  expect(await refused("check inf.csv --continuous")).toMatch(/line 2, entry 2 is infinite/);
});
