import { execFileSync } from "node:child_process";
import { beforeAll, describe, expect, it } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import { inScratchFolder, json, matches, ok, refused } from "./user.js";

inScratchFolder();

const python = findPython("numpy", "PIL", "openpyxl");

const WRITE = `
import os, numpy as np, openpyxl
from PIL import Image
bits = np.random.default_rng(0).random((3, 6, 8)) < 0.5
os.mkdir("photos")
for i, name in enumerate(["a.jpg", "b.bmp", "c.tif"]):
    Image.fromarray(bits[i]).convert("RGB").resize((16 * i + 16, 36), 0).save("photos/" + name)
book = openpyxl.Workbook()
for name, rows in ("first", bits[:1]), ("rest", bits[1:]):
    sheet = book.create_sheet(name)
    for row in rows:
        sheet.append(row.ravel().tolist())
book.save("book.xlsx")`;

describe.skipIf(!python)("pictures of mixed sizes, and sheets", () => {
  beforeAll(async () => {
    execFileSync(python!, ["-c", WRITE]);
    await ok("store photos --resize 8x6 -o memory.npz");
  });

  it("names --resize, and resizes the cues as it did the patterns", async () => {
    expect(await refused("store photos -o other.npz")).toContain("--resize 16x36");
    expect(await matches("recall memory.npz photos")).toEqual([0, 1, 2]);
  });

  it("names --sheet, which takes a name or a number", async () => {
    expect(await refused("read book.xlsx")).toMatch(/"first", "rest".*--sheet/);
    expect(await matches("recall memory.npz book.xlsx --sheet rest")).toEqual([1, 2]);
    expect((await json("read book.xlsx --sheet 2")).patterns).toHaveLength(1);
  });
});
