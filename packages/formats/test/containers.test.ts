import { readFileSync } from "node:fs";
import { InputError, createRandom } from "@spikehedron/linalg";
import { decode } from "fast-png";
import { describe, expect, test } from "vitest";
import { readPatterns, writePatterns } from "../src/index.js";
import { mutate } from "./mutate.js";
import { textFile } from "./support.js";
import { checkCase, python, writeCases, type Case } from "./written-cases.js";

describe("files from numpy, scipy, h5py, Pillow and openpyxl", () => {
  if (!python) return void test.skip("need Python");
  const containers = writeCases("write_containers.py");
  const pictures = [...writeCases("write_pictures.py"), ...writeCases("write_rare_pictures.py")];

  describe("arrays and sheets", () => test.for(containers)("$name", checkCase));
  describe("pictures", () => test.for(pictures)("$name", checkCase));
  describe("sizes", () => test.for(writeCases("write_oversized.py"))("$name", checkCase));
  describe("random patterns with awkward labels", () => {
    test.for(writeCases("write_random.py", process.env.RANDOM_FILES ?? "20"))("$name", checkCase);
  });

  describe.for(["npz", "mat", "h5", "xlsx", "png", "bmp", "tif", "jpg"])("damaged %s", (kind) => {
    const valid = [...containers, ...pictures].filter(
      ({ path, cause }) => path.endsWith(`.${kind}`) && !cause && !path.includes("many-chunks"),
    );
    const runs = Number(process.env.FUZZ_RUNS ?? 200);

    test("gives finite values or an InputError", async () => {
      let refusals = 0;
      for (let run = 0; run < runs; run++) {
        const file = valid[run % valid.length];
        const rows = await outcome(file, mutate(readFileSync(file.path), createRandom(run, kind)));
        if (!rows) refusals++;
        else expect(rows.every(Number.isFinite), `${file.name}, run ${run}`).toBe(true);
      }
      expect(refusals).toBeGreaterThan(0);
      expect(refusals).toBeLessThan(runs);
    });

    test("is refused or read whole if it is cut short", async () => {
      const random = createRandom(0, kind);
      for (const file of valid) {
        const bytes = readFileSync(file.path);
        for (let run = 0; run < runs / 100; run++) {
          const length = 8 + random.integer(bytes.length - 8);
          const rows = await outcome(file, bytes.subarray(0, length));
          if (rows)
            expect(rows, `${file.name}, ${length} bytes`).toEqual(await outcome(file, bytes));
        }
      }
    });
  });
});

test("an array of color pictures is written as color pictures", async () => {
  const [red, cyan] = [
    [255, 0, 0],
    [0, 255, 255],
  ];
  const picture = [
    [red, cyan, cyan, red, red],
    [cyan, cyan, red, cyan, red],
  ];
  const { patterns, convention } = await readPatterns(textFile(JSON.stringify([picture])));
  const png = decode(await writePatterns(patterns, { format: "png", convention }));
  expect([png.height, png.width, png.channels, [...png.data]]).toEqual([2, 5, 3, picture.flat(2)]);
});

/** The patterns, or undefined after an InputError. */
function outcome({ name, options }: Case, bytes: Uint8Array): Promise<Float64Array | undefined> {
  return readPatterns({ name, bytes }, options).then(
    ({ patterns }) => patterns.data,
    (error: unknown) => {
      if (error instanceof InputError) return undefined;
      throw error;
    },
  );
}
