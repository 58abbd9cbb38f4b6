import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@spikehedron/linalg";
import { store } from "@spikehedron/memory";
import { encode } from "fast-png";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import {
  readCues,
  readPatterns,
  type NamedFile,
  type PatternSet,
  type ReadOptions,
} from "../src/index.js";
import { loadFiles } from "../src/node/index.js";
import { bits, refusal, runPython, scratchFolder, textFile } from "./support.js";

const python = findPython("numpy", "scipy", "PIL");
const SIX = "0,1,0,1,0,1\n1,1,1,0,0,0";
const SHAPES = ["0110100110010110", "1111000011110000", "1100110000110011"];

function cuesFor(stored: PatternSet, files: NamedFile | NamedFile[], options?: ReadOptions) {
  const memory = { patterns: stored.patterns, symbols: [-1, 1] };
  return readCues(files, { memory, convention: stored.convention }, options);
}

/** The pattern that each cue recalls, when the files are stored. */
async function matches(files: NamedFile[], cueFiles = files) {
  const stored = await readPatterns(files);
  const memory = await store(stored.patterns, { reset: 1.5 });
  const { cues } = await cuesFor(stored, cueFiles);
  return cues.toArray().map((cue) => memory.recall(cue).match);
}

/** A picture of 4 × 4 pixels, from the channels of each. */
function png(pixels: number[][]): NamedFile {
  const data = Uint8Array.from(pixels.flat());
  return {
    name: "a.png",
    bytes: encode({ width: 4, height: 4, channels: pixels[0].length, data }),
  };
}

const inked = (shape: string, ink: number[], paper: number[]) =>
  png(Array.from(shape, (bit) => (bit === "1" ? ink : paper)));

describe("a stored file is its own cue", () => {
  test("with yellow, red and pale cyan ink on white", async () => {
    const inks = [
      [255, 255, 0],
      [255, 0, 0],
      [200, 255, 255],
    ];
    const files = inks.map((ink, i) => inked(SHAPES[i], ink, [255, 255, 255]));
    expect(await matches(files)).toEqual([0, 1, 2]);
  });

  test("on any scale, among files on other scales, with any threshold or inversion", async () => {
    const levels = fc.constantFrom(
      ...[
        [0, 1],
        [-1, 1],
        [0, 255],
        [1, 2],
        [3, 7],
        [0, 0.4],
        [20, 90],
        [140, 250],
        [0, 4095],
        [-70, -50],
      ],
    );
    const file = fc
      .tuple(
        levels,
        fc.constantFrom(0, 0, 0.1, 0.45),
        fc.array(fc.tuple(fc.boolean(), fc.nat(9)), { minLength: 16, maxLength: 16 }),
        fc.constantFrom("csv", "json", "png"),
      )
      .map(([[low, high], noise, entries, format]) => {
        const values = entries.map(([isOn, digit]) => {
          const inward = ((high - low) * noise * digit) / 9;
          return isOn ? high - inward : low + inward;
        });
        if (format === "png") return png(values.map((value) => [Math.round(Math.abs(value))]));
        return textFile(format === "csv" ? values.join() : JSON.stringify([values]));
      });
    const options = fc.record({
      invert: fc.boolean(),
      threshold: fc.option(fc.constantFrom(0, 0.3, 0.5, 1, 5, 100, 128, 200), {
        nil: undefined,
        freq: 2,
      }),
    });
    let compared = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(file, { minLength: 1, maxLength: 3 }),
        options,
        async (files, flags) => {
          const stored = await readPatterns(files, flags).catch((error) => {
            if (!(error instanceof InputError)) throw error;
          });
          // A threshold beyond all the values of a file leaves nothing of it to recall.
          if (!stored || stored.patterns.toArray().some((row) => new Set(row).size < 2)) return;
          compared++;
          const { cues } = await cuesFor(stored, files);
          // Beside a file of ±1, the 0 of another is unknown.
          const mayBeUnknown = files.length > 1 && stored.convention.levels?.threshold === 0;
          const known = cues.data.map((value, i) =>
            mayBeUnknown && Number.isNaN(value) ? stored.patterns.data[i] : value,
          );
          expect(known).toEqual(stored.patterns.data);
        },
      ),
      { numRuns: Number(process.env.FUZZ_RUNS ?? 400), seed: 1 },
    );
    expect(compared).toBeGreaterThan(100);
  });

  const folder = scratchFolder();
  test.skipIf(!python)("in every format", async () => {
    runPython(python, folder, fileURLToPath(new URL("python/write_inputs.py", import.meta.url)));
    const names = readdirSync(join(folder, "same"));
    expect(names.length).toBeGreaterThan(80);
    for (const name of names) {
      const files = await loadFiles([join(folder, "same", name)]);
      const stored = await readPatterns(files);
      expect((await cuesFor(stored, files)).cues.data, name).toEqual(stored.patterns.data);
      expect(await matches(files), name).toEqual([0, 1, 2]);
    }
  });
});

describe("a cue that is written in another way", () => {
  test("0 and 1 with noise recall patterns of 0 and 255", async () => {
    const cues = "0.1,1.05,-0.1,0.9,0.05,1.1\n1.1,0.9,1,0.1,-0.1,0";
    expect(await matches([textFile(SIX.replaceAll("1", "255"))], [textFile(cues)])).toEqual([0, 1]);
  });

  test("a scale that shows nothing is refused with both scales", async () => {
    const reading = cuesFor(await readPatterns(textFile(SIX)), textFile("500,900,510,880,490,700"));
    expect(await refusal(reading)).toMatch(/from 490 to 900.*from 0 to 1.*--threshold/);
  });

  test("no known entry matches nothing", async () => {
    expect(await matches([textFile(SIX)], [textFile("?,?,?,?,?,?")])).toEqual([null]);
  });

  test("a row of empty cells is named", async () => {
    const file = textFile(SIX.replace("\n", "\n,,,,,\n"));
    const { cues, summary } = await cuesFor(await readPatterns(textFile(SIX)), file);
    expect(cues.toArray()).toEqual(bits("010101", "111000"));
    expect(summary).toContain("line 2 skipped as blank (write ? for an unknown entry)");
  });

  test("unknown entries at the start do not make a row a header", async () => {
    const file = textFile("a,b,c,d,\n,,0,1,\n0,1,,0,\n0,,0,0,");
    const { cues } = await cuesFor(await readPatterns(textFile("0101")), file);
    expect(cues.toArray()).toEqual(bits("??01", "01?0", "0?00"));
  });

  test("row numbers beside an unknown last entry are asked about", async () => {
    const stored = await readPatterns(textFile(SIX));
    const file = textFile("0,0,1,0,1,0,\n1,1,1,1,0,0,");
    expect(await refusal(cuesFor(stored, file))).toMatch(
      /ambiguous.*--columns 2-7.*--columns 1-6/s,
    );
    const { cues } = await cuesFor(stored, file, { columns: "2-7" });
    expect(cues.toArray()).toEqual(bits("01010?", "11100?"));
  });

  test("transparent pixels are background, or unknown if that is asked for", async () => {
    const stored = await readPatterns(inked(SHAPES[0], [255], [0]));
    const file = png(Array.from(SHAPES[0], (bit, i) => [255 * Number(bit), i < 12 ? 255 : 0]));
    expect((await cuesFor(stored, file)).cues.toArray()).toEqual(bits("0110100110011111"));
    const { cues } = await cuesFor(stored, file, { transparentUnknown: true });
    expect(cues.toArray()).toEqual(bits("011010011001????"));
  });
});
