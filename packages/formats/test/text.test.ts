import { cube, polygons, polytope } from "@spikehedron/geometry";
import { InputError } from "@spikehedron/linalg";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readPatterns, type PatternOptions } from "../src/index.js";
import { bits, refusal, rowsOf, textFile } from "./support.js";

const expected = bits("0101", "1100", "0011");
const plain = "0,1,0,1\n1,1,0,0\n0,0,1,1\n";
const spelled = (off: string, on: string, gap = ",") =>
  plain.replace(/[01,]/g, (mark) => ({ 0: off, 1: on })[mark] ?? gap);
const withColumn = (cells: string[], table = plain) =>
  table.replace(/^(?=.)/gm, () => `${cells.shift()},`);

describe("tables as people save them", () => {
  test.each(
    Object.entries({
      plain,
      "±1": spelled("-1", "+1"),
      "a typographic minus": spelled("−1", "1"),
      "an accountant's minus": spelled("(1)", "1"),
      "a trailing minus": spelled("1-", "1"),
      "a code fence": "```csv\n" + plain + "```",
      "a row of units": `a,b,c,d\n-,-,-,-\n${plain}`,
      "JSON numbers as text": JSON.stringify(expected.map((row) => row.map(String))),
      "0 and 255": spelled("0", "255"),
      "1 and 2": spelled("1", "2"),
      booleans: spelled("FALSE", "True"),
      exponents: spelled("0.000e+00", "1.000e+00", " "),
      "gray from 0 to 1": "0.2,0.5,0.49,1\n0.9,.8,0,0.1\n0,0,0.7,0.6",
      "gray from 0 to 255": "0,128,127,255\n200,130,3,0\n0,0,255,254",
      tabs: spelled("0", "1", "\t"),
      "aligned spaces": spelled("  -1", "   1", ""),
      "commas and spaces": spelled("0", "1", ", "),
      "semicolons and decimal commas": spelled("0,25", "0,75", ";"),
      "spaces and decimal commas": spelled("0,0", "1,0", " "),
      "quoted decimal commas": spelled('"0,25"', '"0,75"'),
      "Excel's sep line": `sep=;\r\n${spelled("0", "1", ";")}`,
      "a byte-order mark and CRLF": `\ufeff${plain.replaceAll("\n", "\r\n")}`,
      "CR alone": plain.replaceAll("\n", "\r"),
      "blank rows": `\n${plain.replaceAll("\n", "\n,,,\n \n")}`,
      comments: `# 3 patterns, 4 bits\n${plain.replace("\n", " # the first\n  # 1,1,1,1\n")}`,
      "many empty rows at the end": plain + ",,,\n".repeat(50),
      "trailing commas": plain.replaceAll("\n", ",\n"),
      "a header": `a,b,c,d\n${plain}`,
      "a title and a header": `Experiment 3,,,\nSaved,2024,,\n\na,b,c,d\n${plain}`,
      "a title over spaces": `Patterns 2024\n${spelled("0", "1", " ")}`,
      "pandas' header": `0,1,2,3\n${plain}`,
      "pandas' header and index": `,0,1,2,3\n${withColumn(["0", "1", "2"])}`,
      "R's row names": `"V1","V2","V3","V4"\n${withColumn(['"1"', '"2"', '"3"'])}`,
      "an index with no header": withColumn(["1", "2", "3"]),
      "typed rows": "0101\n1100\n0011",
      "typed signs": "-+-+\n++--\n--++",
      "typed rows under a header": "pattern\n0101\n1100\n0011",
      "JSON strings": '["0101", "1100", "0011"]',
    }),
  )("%s", async (_, text) => {
    const { patterns, labels } = await readPatterns(textFile(text));
    expect(patterns.toArray()).toEqual(expected);
    expect(labels).toBeNull();
  });

  test.each<[string, string, string[], PatternOptions?]>([
    ["first", withColumn(["a", "b", "c"]), ["a", "b", "c"]],
    ["like bits", withColumn(["s001", "s010", "s011"]), ["s001", "s010", "s011"]],
    ["last", "0,1,0,1,a\n1,1,0,0,b\n0,0,1,1,7", ["a", "b", "7"]],
    ["quoted", withColumn(['"a, ""b"""', '"#2"', '"c\nd"']), ['a, "b"', "#2", "c\nd"]],
    ["named", `label,a,b,c,d\n${withColumn(["0", "1", "1"])}`, ["0", "1", "1"]],
    ["beside an index", `,name,a,b,c,d\n${withColumn(["0,x", "1,y", "2,z"])}`, ["x", "y", "z"]],
    ["beside typed rows", "a 0101\nb 1100\nc 0011", ["a", "b", "c"]],
    ["numbers beside typed rows", "7,0101\n3,1100\n5,0011", ["7", "3", "5"]],
    ["by number", withColumn(["7", "3", "7"]), ["7", "3", "7"], { labelColumn: 1 }],
    ["by name", `k,a,b,c,d\n${withColumn(["1", "0", "1"])}`, ["1", "0", "1"], { labelColumn: "k" }],
    ["above columns", "a,b,c\n0,1,0\n1,1,0\n0,0,1\n1,0,1", ["a", "b", "c"], { transpose: true }],
  ])("labels: %s", async (_, text, labels, options) => {
    const read = await readPatterns(textFile(text), options);
    expect([read.patterns.toArray(), read.labels]).toEqual([expected, labels]);
  });

  test("encodings", async () => {
    const text = withColumn(["café", "b", "c"]);
    const utf16 = () => Buffer.from(`\ufeff${text}`, "utf16le");
    for (const bytes of [
      utf16(),
      utf16().swap16(),
      utf16().subarray(2),
      Buffer.from(text, "latin1"),
    ]) {
      const read = await readPatterns({ name: "a", bytes });
      expect([read.patterns.toArray(), read.labels]).toEqual([expected, ["café", "b", "c"]]);
    }
    const legacy = { name: "a", bytes: Buffer.from("\x80\xe4,\x961,1", "latin1") };
    expect(await readPatterns(legacy)).toMatchObject({
      labels: ["€ä"],
      summary: expect.stringContaining("--encoding"),
    });
    expect(
      (
        await readPatterns(
          { name: "a", bytes: Buffer.from("\xe4,0,1", "latin1") },
          { encoding: "windows-1251" },
        )
      ).labels,
    ).toEqual(["д"]);
  });

  test("one column is one pattern, and typed groups are one row", async () => {
    expect(await rowsOf(textFile("0\n1\n1"))).toEqual(bits("011"));
    expect(await rowsOf(textFile("0101 1100\n1111 0000"))).toEqual(bits("01011100", "11110000"));
  });

  test("the summary says what was decided", async () => {
    const text = `Run 4\nname;a;b\nx;0,2;0,9\ny;0,6;0`;
    expect(
      (await readPatterns(textFile(text), { invert: true, take: 1, threshold: 0.3 })).summary,
    ).toBe(
      "Read 1 of 2 patterns of 2 entries from patterns.csv (text, line 1 skipped as a title, " +
        "line 2 is a header, column 1 is labels, commas are decimal points): values from 0.3 up are off. The values were cut to bits; --continuous keeps them.",
    );
  });
});

describe("several files", () => {
  test("each is read on its own scale, and a blank one on that of the others", async () => {
    const files = [
      textFile("1,1", "in/a.csv"),
      textFile("1,2", "b.csv"),
      textFile("255,0\n0,255", "c.csv"),
    ];
    const { patterns, labels } = await readPatterns(files);
    expect(patterns.toArray()).toEqual(bits("00", "01", "10", "01"));
    expect(labels).toEqual(["a", "b", "c:0", "c:1"]);
  });

  test("square tables may be pictures", async () => {
    const files = [textFile("010\n111\n010"), textFile("101\n010\n101")];
    expect(await refusal(readPatterns(files))).toContain("--one-per-file");
    expect((await readPatterns(files, { onePerFile: true })).convention.dimensions).toEqual([3, 3]);
    expect(await rowsOf(files, { onePerFile: false })).toHaveLength(6);
  });

  test("sizes must agree", async () => {
    expect(await refusal(readPatterns([textFile("01", "a"), textFile("011", "b")]))).toMatch(
      /^b: .*3 .* a have 2/,
    );
  });
});

describe("shapes", () => {
  test("polygons take symbols", async () => {
    const shape = polygons(5);
    expect(await rowsOf(textFile("0,4,2\n1,1,3"), { shape })).toEqual([
      [0, 4, 2],
      [1, 1, 3],
    ]);
    expect(await rowsOf(textFile("042\n113"), { shape })).toEqual([
      [0, 4, 2],
      [1, 1, 3],
    ]);
    expect(await refusal(readPatterns(textFile("1,4,2\n1,5,3"), { shape }))).toMatch(
      /line 2, entry 2 is 5.*subtract 1/,
    );
    expect(await refusal(readPatterns(textFile("0,1,2\n1,1,3"), { shape }))).toContain(
      "--no-header",
    );
    expect(await rowsOf(textFile("0,1,2\n1,1,3"), { shape, header: false })).toHaveLength(2);
    expect(await refusal(readPatterns(textFile("0,4"), { shape, invert: true }))).toContain(
      "--invert",
    );
  });

  test("a polytope takes coordinates, and the cube bits", async () => {
    const shape = polytope({
      encoders: [
        [1, 0],
        [0, 1],
        [-1, -1],
      ],
    });
    expect(await rowsOf(textFile("1,-2\n0.5,1"), { shape })).toEqual([
      [1, -2],
      [0.5, 1],
    ]);
    expect(await rowsOf(textFile(plain), { shape: cube() })).toEqual(expected);
  });

  test("a shape of bits is thresholded even if it takes only one length", async () => {
    const alphabets = (length: number) => {
      if (length !== 4) throw new InputError("Four entries only.");
      return cube().alphabets(length);
    };
    expect(
      await rowsOf(textFile(plain), { shape: { ...cube(), alphabets }, threshold: 1 }),
    ).toEqual(expected);
  });
});

describe("faults and doubts", () => {
  const pictures = [7, 2, 1].map((label) =>
    [label, ...Array.from({ length: 64 }, (_, j) => 4 * j)].join(),
  );

  test.each<[string, RegExp, PatternOptions?]>([
    ["", /empty/],
    ["# nothing\n\n", /empty/],
    ["a,b\nc,d", /no rows of numbers/],
    ["0,1,0\n\n1,1", /line 3 has 2 entries, but line 1 has 3/],
    ["0,1\n1,1,0", /line 2 has 3 entries/],
    ["0101\n110", /line 2 has 3 entries/],
    ["01x1\n1100\n0011", /line 1, character 3 is "x"/],
    ["0101\n1120\n0011", /line 2, character 3 is "2"/],
    ["O,1,0\n1,1,0\n0,0,1", /line 1, column 1 is "O"/],
    ["0,1,0\n1,,0", /line 2, entry 2 is empty/],
    ["0,1,inf", /infinite/],
    ["#DIV/0!,1,0\n1,1,0\n0,0,1", /line 1, column 1 is "#DIV/],
    ["x,x,x,1,1\n1,1,0,0,1\n0,1,1,0,1", /line 1, column 1 is "x"/],
    ["1,x,0,1\n0,x,1,1", /line 1, column 2 is "x"/],
    ['"a,0,1\nb,1,0', /line 1 opens a quote/],
    ["-1,0,1\n1,1,0", /values -1, 0, 1.*--threshold/],
    ["0,3,1,4\n2,2,0,1", /--threshold.*polygons:5/],
    ["0.1,0.2,0.3", /--threshold/],
    [withColumn(["7", "3", "7"]), /--label-column 1/],
    [pictures.join("\n"), /--label-column 1/],
    ["[[0, 1], [1]]", /entry \[1\] is not a list of 2/],
    ['[[0, "x"]]', /entry \[0\]\[1\] is "x"/],
    ["[[0, 1], [1", /not valid JSON/],
    [plain, /pattern 3, but they run from 0 to 2/, { rows: "1-3" }],
    [plain, /--rows takes/, { rows: "1:2" }],
    [plain, /--take must be/, { take: 0 }],
    [plain, /--threshold must be/, { threshold: NaN }],
    [plain, /no column "x"/, { labelColumn: "x" }],
    [plain, /--encoding "klingon"/, { encoding: "klingon" }],
  ])("%j is refused with %s", async (text, cause, options) => {
    expect(await refusal(readPatterns(textFile(text), options))).toMatch(cause);
  });

  test("a table past the limits is refused, and a wide one within them is read", async () => {
    expect(await refusal(readPatterns(textFile("1,".repeat(2 ** 20))))).toContain("columns");
    expect(await refusal(readPatterns(textFile("\n".repeat(2 ** 23 + 1))))).toContain("lines");
    expect(await rowsOf(textFile(`0,1${",".repeat(2 ** 15)}`))).toEqual(bits("01"));
  });

  test("any text gives ±1 or an InputError", async () => {
    const pieces = [
      "0",
      "1",
      "-1",
      "0,5",
      "2",
      ",",
      ",",
      ";",
      "\t",
      " ",
      "\n",
      "\n",
      '"',
      "#",
      "?",
      "a",
      "label",
      "[",
      "]",
      "0101",
    ];
    const options = fc.record(
      { header: fc.boolean(), transpose: fc.boolean(), labelColumn: fc.constantFrom(1, 2, "none") },
      { requiredKeys: [] },
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...pieces), { maxLength: 24, size: "max" }),
        options,
        (parts, flags) =>
          rowsOf(textFile(parts.join("")), flags).then(
            (rows) => rows[0].length > 0 && rows.flat().every((value) => Math.abs(value) === 1),
            (error: unknown) => error instanceof InputError || Promise.reject(error),
          ),
      ),
      { numRuns: Number(process.env.FUZZ_RUNS ?? 3000) },
    );
  });

  test("any bits come back, however they are spelled and separated", async () => {
    const table = fc
      .integer({ min: 2, max: 70 })
      .chain((length) =>
        fc.array(fc.array(fc.nat(1), { minLength: length, maxLength: length }), { minLength: 1 }),
      );
    const spelling = fc.constantFrom(
      ["0", "1"],
      ["-1", "1"],
      ["0", "255"],
      ["false", "true"],
      ["0.0", "1.0"],
    );
    await fc.assert(
      fc.asyncProperty(
        table,
        spelling,
        fc.constantFrom(",", ";", "\t", " ", ", "),
        async (rows, words, gap) => {
          const text = rows.map((row) => row.map((bit) => words[bit]).join(gap)).join("\n");
          expect(await rowsOf(textFile(text))).toEqual(
            rows.map((row) => row.map((bit) => 2 * bit - 1)),
          );
        },
      ),
      { numRuns: 1000 },
    );
  });
});
