import { readFileSync, writeFileSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { inScratchFolder, json, matches, ok, refused } from "./user.js";

const page = readFileSync(new URL("../../../docs/your-data.md", import.meta.url), "utf8");

inScratchFolder();

beforeAll(() => {
  const table = /printf '(.*)' > trials.csv/.exec(page)![1];
  writeFileSync("trials.csv", table.replaceAll("\\n", "\n"));
  writeFileSync("digits.csv", "7,0,1,0,1\n3,1,1,0,0\n");
});

it("shows a table, and refuses an ambiguous one, as the manual says", async () => {
  expect(page).toContain(`\`\`\`text\n${(await ok("read trials.csv")).stdout}\`\`\``);
  expect(page).toContain(`\`\`\`text\n${await refused("read digits.csv")}\`\`\``);
});

it("gives the patterns and the layout as JSON, and converts the file", async () => {
  const patterns = [
    [-1, 1],
    [1, -1],
  ];
  expect(await json("read trials.csv --skip-lines 1 --columns b3,b0 -o two.npy")).toMatchObject({
    patterns,
    labels: ["left", "right"],
    files: [{ lines: [3, 4], table: { skippedLines: [1], columns: [6, 3] } }],
  });
  expect(await json("read two.npy")).toMatchObject({ patterns });
});

it("reads cues as recall does", async () => {
  writeFileSync("wide.csv", "4;12;0;1;0;1;0;1\n4;13;1;1;1;0;0;0\n");
  writeFileSync("cue.csv", "255,255,,0,0,0\n");
  await ok("store wide.csv --columns 3- --delimiter semicolon -o memory.npz");
  expect((await json("read cue.csv --cues-for memory.npz")).cues).toEqual([
    [1, 1, null, -1, -1, -1],
  ]);
  expect(await matches("recall memory.npz wide.csv --columns 3-")).toEqual([0, 1]);
});
