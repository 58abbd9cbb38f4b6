import { describe, expect, test } from "vitest";
import { readPatterns, type PatternOptions } from "../src/index.js";
import { bits, refusal, rowsOf, textFile } from "./support.js";

const TWO = ["0101", "1100"];
const BYTES = ["01010101", "11110000", "00111100"];

const octave = (name: string, ...rows: string[]) =>
  `# name: ${name}\n# type: matrix\n# rows: ${rows.length}\n# columns: 4\n ${rows.join("\n ")}\n\n\n`;

describe("no row or column is lost", () => {
  test.each<[text: string, rows: string[], labels: string[] | null, PatternOptions?]>([
    ["#1,0,1,0,1\nB,1,1,0,0\nC,0,0,1,1", [...TWO, "0011"], ["#1", "B", "C"]],
    ["#1,0,1,0,1\n#2,1,1,0,0", TWO, ["#1", "#2"]],
    ["label,note,pattern\nA,first try,01010101\nB,,11110000\nC,,00111100", BYTES, ["A", "B", "C"]],
    ["big cat 01010101\ndog 11110000\nowl 00111100", BYTES, ["big cat", "dog", "owl"]],
    ["a,b,c,d,y\n0,1,0,1,0\n1,1,0,0,1", TWO, ["0", "1"]],
    ["x,y,z\n0,1,0\n1,1,0", ["010", "110"], null],
    ["# label,a,b\n0,1,0\n1,1,1\n1,0,1", ["10", "11", "01"], ["0", "1", "1"]],
    ["10,20,30,40\n0,1,0,1\n1,1,0,0", TWO, null],
    ["subject,trial,b0,b1,b2,b3\n4,12,0,1,0,1\n4,13,1,1,0,0", TWO, ["4", "4"]],
    [",0\n0,0\n1,1\n2,1\n3,0", ["0110"], null],
    ["P1\t0\t1\t0\t1\nP2\t1\t1\t0\t0", TWO, ["P1", "P2"]],
    ["run 1\t0\t1\t0\t1\nrun 0\t1\t1\t0\t0", TWO, ["run 1", "run 0"]],
    ["[[0 1\n  0 1]\n [1 1\n  0 0]]", TWO, null],
    ["200,3,190,17\n0,0,0,0", ["1010", "0000"], null],
    ["cat,0,1,0,1\nNA,1,1,0,0", TWO, ["cat", "NA"]],
    ["1,1\n0,1,0,1\n1,1,0,0", TWO, null, { skipLines: 1 }],
    ["a,b 0 1 0 1\nc,d 1 1 0 0", TWO, ["a,b", "c,d"], { delimiter: "space" }],
    ["array([[ 1, -1,  1, -1],\n       [ 1,  1, -1, -1]])", ["1010", "1100"], null],
    ["[[0 1 0 1]\n [1 1 0 0]]", TWO, null],
    ["tensor([[0., 1., 0., 1.],\n        [1., 1., 0., 0.]], dtype=torch.float64)", TWO, null],
    ["X = [0 1 0 1; 1 1 0 0];", TWO, null],
    ['[{"label":"a","pattern":[0,1,0,1]},{"label":"b","pattern":[1,1,0,0]}]', TWO, ["a", "b"]],
    ['{"name":"a","p":0,"q":1,"r":0,"s":1}', ["0101"], ["a"]],
    ['[{"bits":[0,1,0,1]},{"bits":[1,1,0,0],"name":"b","age":3}]', TWO, ["", "b"]],
    ["```json\n[[0,1,0,1],[1,1,0,0]]\n```\n", TWO, null],
    ["a,0,1,0,1\nb,1,1,0,0\nmean,0,0,1,1", [...TWO, "0011"], ["a", "b", "mean"]],
    ['[[0,1,0,1,"a"],[1,1,0,0,"b"]]', TWO, ["a", "b"]],
  ])("%j", async (text, rows, labels, options) => {
    const read = await readPatterns(textFile(text), options);
    expect([read.patterns.toArray(), read.labels]).toEqual([bits(...rows), labels]);
  });

  test("MNIST under the header label,1x1,…,28x28", async () => {
    const pixels = [...Array(784).keys()];
    const names = pixels.map((j) => `${Math.floor(j / 28) + 1}x${(j % 28) + 1}`);
    const rows = [7, 2].map((digit) => pixels.map((j) => (j * digit) % 256));
    const read = await readPatterns(textFile(`label,${names}\n7,${rows[0]}\n2,${rows[1]}`));
    expect(read.labels).toEqual(["7", "2"]);
    expect(read.patterns.toArray()).toEqual(rows.map((row) => row.map((x) => (x < 128 ? -1 : 1))));
  });

  test("the matrices that Octave saved stay apart", async () => {
    const file = textFile(octave("A", "0 1 0 1", "1 1 0 0") + octave("B", "0 0 1 1"));
    expect(await refusal(readPatterns(file))).toMatch(/"A".*"B".*--array/s);
    expect(await rowsOf(file, { array: "A" })).toEqual(bits(...TWO));
    expect(await rowsOf(file, { array: "B" })).toEqual(bits("0011"));
  });

  test("every line and column is accounted for", async () => {
    const text = "Run 4\n# by hand\nid,name,note,a,b\n1,x,old,0,1\n\n# 2,y,,0,0\n3,z,new,1,0\n";
    const { summary, files } = await readPatterns(textFile(text));
    expect(files).toMatchObject([
      {
        lines: [4, 7],
        table: {
          headerLine: 3,
          skippedLines: [1, 2, 5, 6],
          columns: [4, 5],
          labelColumn: 2,
          skippedColumns: [1, 3],
        },
      },
    ]);
    expect(summary).toContain(
      "line 1 skipped as a title, line 3 is a header, lines 2, 6 skipped as comments, " +
        'line 5 skipped as blank, column 2 is labels, columns 1, 3 skipped ("id", "note")',
    );
  });

  test("a fault is found however far down it is", async () => {
    const rows = Array<string>(5000).fill("0,1,0,1").with(3217, "0,1,0,1,1");
    expect(await refusal(readPatterns(textFile(rows.join("\n"))))).toContain("line 3218 has 5");
  });
});

describe("--columns", () => {
  const file = textFile("subject,trial,b0,b1,b2,b3\n4,12,0,1,0,1\n4,13,1,1,0,0");

  test.each(["3-6", "3-", "b0-b3", "b0,4,b2-b3", [3, 4, "b2", "b3"]].map((each) => [each]))(
    "%j",
    async (columns) => expect(await rowsOf(file, { columns })).toEqual(bits(...TWO)),
  );

  test("keeps the order given, and works on arrays and typed rows", async () => {
    for (const text of ["0,1,0,1\n1,1,0,0", "[[0,1,0,1],[1,1,0,0]]", "0101\n1100"]) {
      expect(await rowsOf(textFile(text), { columns: "4,1-2" })).toEqual(bits("101", "011"));
    }
  });

  test("lines up files whose columns are in different orders", async () => {
    const files = [textFile("a,b,c,d\n0,1,0,1"), textFile("d,c,b,a\n0,0,1,1")];
    expect(await refusal(readPatterns(files))).toMatch(/another order.*--columns/);
    expect(await rowsOf(files, { columns: "a,b,c,d" })).toEqual(bits(...TWO));
  });

  test.each(["0", "7", "b9", "5-3", "3,3"])("refuses %j", async (columns) => {
    expect(await refusal(readPatterns(file, { columns }))).toContain("--columns asks for");
  });
});

describe("two plausible readings are refused, and the flag of each gives it", () => {
  test.each<[string, ...[flag: string, PatternOptions, string[]][]]>([
    [
      "0,0,1,0,1\n9,1,1,0,0",
      ["--label-column 1 reads 2 rows of 4", { labelColumn: 1 }, TWO],
      ["--label-column none reads 2 rows of 5", { labelColumn: "none" }, ["00101", "11100"]],
    ],
    [
      "40,10,30,20\n0,1,0,1",
      ["--header reads 1 row", { header: true }, ["0101"]],
      ["--no-header reads 2 rows", { header: false }, ["1111", "0101"]],
    ],
    [
      "run 3 0 1 0 1\nrun 4 1 1 0 0",
      ["--columns 3-6 reads 2 rows of 4", { columns: "3-6" }, TWO],
      ["--columns 2-6 reads 2 rows of 5", { columns: "2-6" }, ["10101", "11100"]],
    ],
    [
      "a,0,1,0,1\nb,1,1,0,0\nTotal,1,2,0,1",
      ["--take 2 reads 2 rows", { take: 2 }, TWO],
      ["--take 3 reads 3 rows", { take: 3 }, [...TWO, "1101"]],
    ],
    [
      "a,0,1,0,1\n# b,1,1,0,0",
      ["--comments it is skipped", { comments: true }, ["0101"]],
      ["--no-comments the # is part", { comments: false }, TWO],
    ],
  ])("%j", async (text, ...readings) => {
    const message = await refusal(readPatterns(textFile(text)));
    for (const [flag, options, rows] of readings) {
      expect(message).toContain(flag);
      expect(await rowsOf(textFile(text), { ...options, threshold: 1 })).toEqual(bits(...rows));
    }
  });
});

test("one item of JSON that would exhaust the heap is refused", async () => {
  const bytes = Buffer.concat([Buffer.from("[["), Buffer.alloc(2 ** 25, "0,"), Buffer.from("1]]")]);
  expect(await refusal(readPatterns({ name: "a.json", bytes }))).toContain("the limit is");
});
