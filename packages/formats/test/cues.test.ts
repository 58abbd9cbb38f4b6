import { polygons } from "@spikehedron/geometry";
import { Matrix } from "@spikehedron/linalg";
import { store } from "@spikehedron/memory";
import { expect, test } from "vitest";
import {
  readCues,
  readPatterns,
  type CueTarget,
  type PatternOptions,
  type ReadOptions,
} from "../src/index.js";
import { bits, refusal, textFile } from "./support.js";

async function target(text: string, options?: PatternOptions): Promise<CueTarget> {
  const { patterns, convention } = await readPatterns(textFile(text), options);
  return { memory: { patterns, symbols: [-1, 1] }, convention };
}

const [UNIT, SIGNED, BYTE] = ["0,1,1,0", "-1,1,1,-1", "0,200,255,90"];
const PICTURE = "[[[0, 1], [1, 0]]]";

test("the cue 0101010111 recalls 0101010101", async () => {
  const { patterns, convention } = await readPatterns(textFile("0101010101\n1111100000\n"));
  const memory = await store(patterns);
  const { cues } = await readCues(textFile("0101010111"), { memory, convention });
  expect(memory.recall(cues.row(0)).match).toBe(0);
});

test.each<[stored: string, cue: string, expected: string, ReadOptions?]>([
  [UNIT, "0,0,0,0", "0000"],
  [UNIT, "1,1,1,1", "1111"],
  [UNIT, "0,?,,1", "0??1"],
  [UNIT, ",1,0,", "?10?"],
  [UNIT, "0,1,0,,", "010?"],
  [UNIT, "x,0,1,0,", "010?"],
  [UNIT, "01?1", "01?1"],
  [UNIT, "????", "????"],
  [UNIT, "[0, null, NaN, 1]", "0??1"],
  [UNIT, "-1,1,-1,1", "0101"],
  [UNIT, "0,255,100,200", "0101"],
  [UNIT, "-0.2,1.3,0.4,0.6", "0101"],
  [UNIT, "0\n1\n?\n1", "01?1"],
  [SIGNED, "0,0,0,0", "????"],
  [SIGNED, "-1,0,1,1", "0?11"],
  [SIGNED, "0,1,0,1", "?1?1"],
  [SIGNED, "0,1,0,1", "0101", { threshold: 0.5 }],
  [SIGNED, "0101", "0101"],
  [SIGNED, "false,true,?,true", "01?1"],
  [SIGNED, "0.1,0.9,0.2,0.7", "0101"],
  [SIGNED, "-0.3,0.2,-1.4,1", "0101"],
  [BYTE, "0,0,0,0", "0000"],
  [BYTE, "0,1,0,1", "0101"],
  [BYTE, "0,90,20,127", "0000"],
  [BYTE, "P2 2 2 255 0 200 100 255", "0101"],
  [SIGNED, "P2 2 2 255 0 0 0 0", "0000"],
  [PICTURE, "0,1\n?,1", "01?1"],
  [PICTURE, "0,1,0,1", "0101"],
])("after %s, the cue %j is %s", async (stored, cue, expected, options) => {
  const { cues } = await readCues(textFile(cue), await target(stored), options);
  expect(cues.toArray()).toEqual(bits(expected));
});

test("cues inherit the threshold, the inversion and the orientation", async () => {
  const stored = await target("0,16\n9,3\n5,12", { threshold: 8, invert: true, transpose: true });
  const { cues } = await readCues(textFile("7,0\n8,0\n16,9"), stored);
  expect(cues.toArray()).toEqual(bits("100", "110"));
});

test("0 in a cue for ±1 patterns is unknown, and the summary says so", async () => {
  const { summary } = await readCues(textFile("0,1,0,1"), await target(SIGNED));
  expect(summary).toMatch(/0 is unknown\. 2 entries are unknown\..*--threshold 0\.5/);
});

test("0 is a symbol of a polygon", async () => {
  const { convention } = await readPatterns(textFile("0,4,2"), { shape: polygons(5) });
  const memory = { patterns: new Matrix(1, 3), symbols: [0, 1, 2, 3, 4] };
  expect((await readCues(textFile("0?3"), { memory, convention })).cues.toArray()).toEqual([
    [0, NaN, 3],
  ]);
  const counting = await readCues(textFile("0,1,2"), { memory, convention });
  expect(counting.cues.toArray()).toEqual([[0, 1, 2]]);
});

test.each([
  [UNIT, "0,1,0", /have 3 entries, but the stored patterns have 4/],
  [UNIT, "0,1,0,1,1", /have 5 entries/],
  [UNIT, "0,1,0\n1,1,0\n0,0,1\n1,0,1", /--transpose/],
  [UNIT, "0,1,2,1", /--threshold/],
  [UNIT, "-1,0,1,1", /--threshold/],
  [
    "[[[0, 1, 1], [1, 0, 0]]]",
    "P1 2 3 010101",
    /have 3×2 entries, but the stored patterns have 2×3/,
  ],
])("after %s, the cue %j is refused", async (stored, cue, cause) => {
  expect(await refusal(readCues(textFile(cue), await target(stored)))).toMatch(cause);
});
