import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@spikehedron/linalg";
import { store } from "@spikehedron/memory";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import { readPatterns, writeNetwork, type NamedFile } from "../src/index.js";
import { loadFiles } from "../src/node/index.js";
import { diskFile, refusal, rowsOf, runPython, scratchFolder } from "./support.js";

const python = findPython("numpy", "scipy", "PIL");

describe("files from numpy, scipy and PIL", () => {
  if (!python) return void test.skip("need Python");
  const folder = scratchFolder();
  runPython(python, folder, fileURLToPath(new URL("python/write_inputs.py", import.meta.url)));
  const expected: number[][] = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
  const forms = readdirSync(join(folder, "same"));
  const same = (name: string) => loadFiles([join(folder, "same", name)]);
  const other = (name: string) => diskFile(join(folder, "other"), name);

  test.each(forms)("%s gives the same patterns", async (name) => {
    expect(await rowsOf(await same(name))).toEqual(expected);
  });

  test("the same patterns give the same network", async () => {
    const networks = [];
    for (const name of ["fortran.npy", "stack-v7.mat", "png-RGBA", "typed.txt"]) {
      const { patterns } = await readPatterns(await same(name));
      networks.push(Buffer.from(writeNetwork(await store(patterns))).toString("base64"));
    }
    expect(new Set(networks).size).toBe(1);
  });

  test.each(["compressed.npz", "stack-v5.mat", "object.json"])("%s has labels", async (name) => {
    expect((await readPatterns(await same(name))).labels).toEqual(["ant", "bée", "cat 🐈"]);
  });

  test("a folder of pictures keeps their names, their shape and their scale", async () => {
    const { labels, convention, summary } = await readPatterns(await same("png-L"));
    expect(labels).toEqual(["1", "2", "10"]);
    expect(convention).toEqual({
      dimensions: [5, 7],
      transposed: false,
      dtype: "uint8",
      levels: { low: 0, high: 255, threshold: 128, inverted: false },
    });
    expect(summary).toBe(
      "Read 3 patterns of 5×7 entries from 3 files (PNG): brightness from 128 of 255 up is on. The values were cut to bits; --continuous keeps them.",
    );
  });

  test("every pixel of a filtered PNG is exact", async () => {
    const [picture, array] = await Promise.all(
      ["filters.png", "filters.npy"].map((name) => rowsOf(other(name), { raw: true })),
    );
    expect(picture.flat()).toEqual(array.flat());
  });

  test.each([..."efdg"])("floats of type %s keep their values", async (code) => {
    expect(await rowsOf(other(`reals-${code}.npy`), { raw: true })).toEqual([
      [-2.5, 0, 2 ** -20, 1000],
    ]);
  });

  test("options transpose, name the array and select rows", async () => {
    expect(await rowsOf(other("columns.npy"), { transpose: true })).toEqual(expected);
    expect((await readPatterns(other("columns.npy"))).summary).toContain("add --transpose");
    const read = await readPatterns(other("two.npz"), {
      array: "test",
      invert: true,
      rows: "2,0-1",
      take: 2,
    });
    expect(read.patterns.toArray()).toEqual([expected[2], expected[0]]);
    expect(read.labels).toEqual(["9", "7"]);
  });

  test("MATLAB stacks its pictures along the last axis", async () => {
    const cropped = expected.map((row) => row.filter((_, j) => j % 7 < 5));
    expect(await rowsOf(other("square-matlab.mat"))).toEqual(cropped);
    expect(await rowsOf(other("oblong-matlab.mat"), { transpose: true })).toEqual(expected);
  });

  test.each([
    ["objects.npy", /pickled/],
    ["objects.npz", /pickled/],
    ["list.pkl", /pickled/],
    ["complex.npy", /complex/],
    ["records.npy", /dtype/],
    ["nan.npy", /entry \[1, 1\] is empty or NaN/],
    ["empty.npy", /no values/],
    ["two.npz", /"train" \(3×35\), "test".*--array/],
    ["photo.gif", /GIF.*Save it as PNG/],
    ["v73.mat", /damaged/],
    ["oblong-matlab.mat", /--transpose/],
    ["square-scipy.mat", /--transpose/],
    ["overfull.png", /damaged/],
    ["short.png", /damaged/],
    ...["npy", "idx", "png", "pgm", "mat", "npz"].map(
      (kind) => [`huge.${kind}`, /the limit is/] as const,
    ),
  ])("%s is refused", async (name, cause) => {
    const message = await refusal(readPatterns(other(name)));
    expect(message).toMatch(cause);
    expect(message.startsWith(`${name}: `)).toBe(true);
  });

  describe("fuzzing", () => {
    const firstFile = async (name: string) => (await same(name))[0];
    const outcome = (file: NamedFile) =>
      rowsOf(file).catch((error: unknown) => {
        if (error instanceof InputError) return "refused" as const;
        throw error;
      });

    test("any change of any file gives ±1 or an InputError", async () => {
      const files = await Promise.all(forms.map(firstFile));
      const byte = fc.oneof(fc.constantFrom(0, 1, 127, 128, 255), fc.nat(255));
      const edits = fc.array(fc.tuple(fc.oneof(fc.nat(260), fc.nat(4000)), byte), {
        minLength: 1,
        maxLength: 4,
      });
      await fc.assert(
        fc.asyncProperty(fc.constantFrom(...files), edits, async ({ name, bytes }, changes) => {
          const changed = new Uint8Array(bytes);
          for (const [at, value] of changes) changed[at % changed.length] = value;
          const rows = await outcome({ name, bytes: changed });
          return rows === "refused" || rows.flat().every((value) => Math.abs(value) === 1);
        }),
        { numRuns: Number(process.env.FUZZ_RUNS ?? 2000) },
      );
    });

    test.each([
      "version-1.npy",
      "8.idx",
      "idx.gz",
      "compressed.npz",
      "double-v7.mat",
      "png-P",
      "pnm-L",
    ])("%s is refused wherever it is cut", async (name) => {
      const { bytes } = await firstFile(name);
      for (let length = 0; length < bytes.length; length++) {
        expect(await outcome({ name, bytes: bytes.subarray(0, length) }), `${length} bytes`).toBe(
          "refused",
        );
      }
    });

    test.each(["plain.npz", "idx.gz", "double-v7.mat", "png-L"])(
      "a flipped bit in %s never changes a pattern",
      async (name) => {
        const file = await firstFile(name);
        const original = await rowsOf(file);
        for (let at = 0; at < file.bytes.length; at++) {
          const bytes = file.bytes.map((value, i) => (i === at ? value ^ (1 << (at % 8)) : value));
          const rows = await outcome({ name, bytes: new Uint8Array(bytes) });
          if (rows !== "refused") expect(rows, `byte ${at}`).toEqual(original);
        }
      },
    );
  });
});
