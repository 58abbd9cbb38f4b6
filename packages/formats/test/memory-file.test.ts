import { fileURLToPath } from "node:url";
import { cube, facets, fitted, polygons, polytope, randomPatterns } from "@spikehedron/geometry";
import { InputError } from "@spikehedron/linalg";
import { store } from "@spikehedron/memory";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { readCues, readMemory, readPatterns, writeMemory, writeNetwork } from "../src/index.js";
import { scalar, text, vector } from "../src/arrays/to-arrays.js";
import { writeNpy } from "../src/numpy/write-npy.js";
import { bits, diskFile, refusal, textFile } from "./support.js";

const fixture = diskFile(fileURLToPath(new URL("fixtures", import.meta.url)), "memory-v1.npz");
const open = (bytes: Uint8Array) => readMemory({ name: "m.npz", bytes });

function edited(name: string, array: Parameters<typeof writeNpy>[0] | null): Uint8Array {
  const others = Object.entries(unzipSync(fixture.bytes)).filter(
    ([file]) => file !== `${name}.npy`,
  );
  return zipSync(
    Object.fromEntries(array ? [...others, [`${name}.npy`, writeNpy(array)]] : others),
  );
}

// Never write this fixture again: it stands for the files that users already have.
test("a file of version 1 opens, recalls, and is written back byte for byte", async () => {
  const saved = await readMemory(fixture);
  const { memory, convention, version } = saved;
  expect([version, memory.shape, memory.rule, memory.labels]).toEqual([
    1,
    "cube",
    "optimized",
    ["stripes", "bände"],
  ]);
  expect(memory.patterns.toArray()).toEqual(bits("0101010101", "1111100000"));
  expect(convention).toEqual({
    dimensions: [2, 5],
    transposed: false,
    dtype: "float64",
    levels: { low: 0, high: 1, threshold: 0.5, inverted: false },
  });
  const { cues } = await readCues(textFile("0101010111\n11?1100?00"), saved);
  expect(memory.recallAll(cues).map(({ match }) => match)).toEqual([0, 1]);
  expect(writeMemory(memory, convention)).toEqual(fixture.bytes);
});

const square = polytope({
  encoders: [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ],
  thresholds: [1, 2, 1, 2],
});

test.each([cube(), polygons(5), fitted(), facets(), square])(
  "a memory on $name comes back whole",
  async (shape) => {
    const patterns =
      shape === square ? [[1, 2]] : randomPatterns(shape, { count: 3, length: 24, seed: 1 });
    const memory = await store(patterns, { shape, force: true });
    const bytes = writeMemory(memory);
    const restored = (await open(bytes)).memory;
    expect(writeMemory(restored)).toEqual(bytes);
    expect(Buffer.from(writeNetwork(restored)).equals(writeNetwork(memory))).toBe(true);
    const cue = memory.patterns.row(0);
    expect(restored.recall(cue).latent).toEqual(memory.recall(cue).latent);
  },
);

test("the same patterns give the same bytes, on any day and in any time zone", async () => {
  const write = async () => {
    const { patterns, convention } = await readPatterns(textFile("0101010101\n1111100000"), {
      invert: true,
    });
    return writeMemory(await store(patterns), convention);
  };
  const first = await write();
  vi.setSystemTime(new Date(2040, 5, 5));
  vi.stubEnv("TZ", "Pacific/Auckland");
  const second = await write().finally(() => vi.useRealTimers().unstubAllEnvs());
  expect(second).toEqual(first);
  expect((await open(first)).convention.levels?.inverted).toBe(true);
});

test("a memory of pairs keeps the forms of its keys and values", async () => {
  const { memory, convention, pairs: none } = await readMemory(fixture);
  const key = { ...convention, dimensions: [2, 3] };
  const pairs = { key, value: { ...convention, dimensions: [4], levels: null } };
  expect(none).toBeUndefined();
  expect((await open(writeMemory(memory, convention, pairs))).pairs).toEqual(pairs);
  expect(() => writeMemory(memory, convention, { key, value: key })).toThrow(/12 entries/);
});

test("unknown arrays are skipped, and the name of a shape is never resolved", async () => {
  expect((await open(edited("notes", text("added later")))).version).toBe(1);
  expect((await open(edited("shape", text("./shape.js")))).memory.shape).toBe("./shape.js");
});

describe("faults", () => {
  test.each([
    ["a newer file", edited("version", scalar(3, "int32")), /version 3.*Upgrade/],
    ["another npz", edited("format", null), /not a memory file/],
    ["text", textFile("0101").bytes, /not a memory file/],
    ["an empty file", new Uint8Array(), /empty/],
    ["a cut file", fixture.bytes.subarray(0, -30), /damaged/],
    ["a missing array", edited("drive", null), /damaged: the array drive is missing/],
    ["a short array", edited("drive", vector([1])), /damaged: drive must have 20 entries/],
    ["NaN", edited("reset", scalar(NaN)), /damaged: reset/],
    ["a wrong image shape", edited("user_dimensions", vector([3, 3])), /damaged: user_dimensions/],
  ])("%s is refused", async (_, bytes, cause) => {
    expect(await refusal(open(bytes))).toMatch(new RegExp(`^m.npz: .*${cause.source}`));
  });

  const writtenBack = (bytes: Uint8Array) =>
    open(bytes).then(
      ({ memory, convention }) => writeMemory(memory, convention),
      (error: unknown) => (error instanceof InputError ? undefined : Promise.reject(error)),
    );

  test("a changed byte is refused, or changes nothing", async () => {
    await fc.assert(
      fc.asyncProperty(fc.nat(fixture.bytes.length - 1), fc.nat(255), async (at, value) => {
        const bytes = await writtenBack(fixture.bytes.with(at, value));
        return !bytes || Buffer.from(bytes).equals(fixture.bytes);
      }),
      { numRuns: 300 },
    );
  });

  test("any array in place of another gives a memory or an InputError", async () => {
    const names = Object.keys(unzipSync(fixture.bytes)).map((name) => name.slice(0, -4));
    const number = fc.constantFrom(0, 1, -1, 2, 10, 20, 0.5, 2 ** 31 - 1, NaN, Infinity);
    const array = fc
      .constantFrom([], [0], [2], [3], [10], [20], [21], [2, 1], [0, 20], [10, 0], [2, 10])
      .chain((shape) => {
        const length = shape.reduce((a: number, b) => a * b, 1);
        return fc
          .array(number, { minLength: length, maxLength: length })
          .map((data) => ({ shape, dtype: "float64" as const, data }));
      });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...names), array, async (name, value) => {
        await expect(writtenBack(edited(name, value))).resolves.not.toBeNull();
      }),
      { numRuns: Number(process.env.FUZZ_RUNS ?? 150) },
    );
  });
});
