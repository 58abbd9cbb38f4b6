import { fileURLToPath } from "node:url";
import { InputError } from "@spikehedron/linalg";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import { readCues, readPatterns, type PatternOptions } from "../src/index.js";
import { runPython, textFile } from "./support.js";

const python = findPython("numpy", "pandas");
const RUNS = Number(process.env.FUZZ_RUNS ?? 800);

function orRefusal<Result>(promise: Promise<Result>): Promise<Result | InputError> {
  return promise.catch((error) => (error instanceof InputError ? error : Promise.reject(error)));
}

test.skipIf(!python)(
  "what pandas and numpy write is read exactly, or the cure is named",
  async () => {
    const script = fileURLToPath(new URL("python/write_tables.py", import.meta.url));
    const samples = JSON.parse(runPython(python, ".", script, "1", "300"));
    let cured = 0;
    for (const { text, patterns, labels } of samples) {
      const file = textFile(text);
      let read = await orRefusal(readPatterns(file));
      const advice = read instanceof InputError ? read.message : read.summary;
      if (advice.includes("From pandas, write it with")) continue;
      const options: PatternOptions = {
        comments: advice.includes("--no-comments") ? false : undefined,
        labelColumn: /--label-column (\d+)/.exec(advice)?.[1],
      };
      if (read instanceof InputError || options.comments === false) {
        cured++;
        read = await readPatterns(file, options);
      }
      expect([read.patterns.toArray(), read.labels], text).toEqual([patterns, labels]);
      const target = { memory: { ...read, symbols: [-1, 1] }, convention: read.convention };
      expect((await readCues(file, target, options)).cues.toArray(), text).toEqual(patterns);
    }
    expect(cured).toBeLessThan(samples.length / 20);
  },
);

test("a valid text with a few bytes changed gives entries or an InputError", async () => {
  const texts = [
    'Run 4\n,name,a,b,c,d\n0,"x, y",0,1,0,1\n1,z,1,1,0,0 # last\n',
    "sep=;\r\n0,25;0,75;1;0\r\n1;0,5;0;0\r\n",
    "# label b0 b1 b2 b3\nbig cat 1 -1 1 -1\ndog 1 1 -1 -1\n",
    "a 0101\nb 1100\n",
    '{"patterns": [[0, 1, 0, 1], [1, 1, 0, 0]], "labels": ["a", "b"]}',
    '{"label":"a","pattern":[0,1,0,1]}\n{"label":"b","pattern":[1,1,0,0]}\n',
    '[["a",0,1,0,1],["b",1,1,0,0]]',
    '{"columns":["p","q"],"index":["a","b"],"data":[[0,1],[1,0]]}',
    '{"p":{"0":0,"1":1},"q":{"0":1,"1":0}}',
    "array([[ 1, -1,  1, -1],\n       [ 1,  1, -1, -1]], dtype=int8)",
    "X = [0 1 0 1; 1 1 0 0];",
    "# name: X\n# type: bool matrix\n# ndims: 2\n 2 2\n 0\n 1\n 1\n 0\n",
    "# name: S\n# type: sparse matrix\n# nnz: 2\n# rows: 2\n# columns: 4\n1 2 1\n2 1 1\n",
  ];
  const marks = [..."\n\r\t ,;|\"'#?[]{}():-.e019\\\0\xff", "", "", "1e999", "99999999999", "null"];
  const edit = fc.tuple(fc.nat(99), fc.constantFrom(0, 1, 1, 3, 12, 99), fc.constantFrom(...marks));
  const stored = await readPatterns(textFile("0101"));
  const target = { memory: { ...stored, symbols: [-1, 1] }, convention: stored.convention };
  for (const text of texts) await readPatterns(textFile(text));
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...texts),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      async (text, edits) => {
        for (const [place, cut, mark] of edits) {
          const at = place % (text.length + 1);
          text = text.slice(0, at) + mark + text.slice(at + cut);
        }
        const file = { name: "a", bytes: Buffer.from(text, "latin1") };
        const read = await orRefusal(readPatterns(file));
        if (!(read instanceof InputError)) {
          expect(new Set(read.patterns.data.map(Math.abs))).toEqual(new Set([1]));
          expect(read.labels?.length ?? read.patterns.rows).toBe(read.patterns.rows);
        }
        const asCues = await orRefusal(readCues(file, target));
        if (!(asCues instanceof InputError)) expect(asCues.cues.cols).toBe(4);
      },
    ),
    { numRuns: RUNS, seed: 1 },
  );
});
