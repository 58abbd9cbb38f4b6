import { writeMemory } from "@spikehedron/formats";
import { store } from "@spikehedron/memory";
import { describe, expect, it } from "vitest";
import { conventionOf, DIGITS, MAX_PATTERNS } from "../src/recall/gallery/gallery.js";
import { importFiles } from "../src/recall/gallery/import-files.js";

function table(rows: number, length: number): File {
  const line = (row: number) => Array.from({ length }, (_, i) => (row + i) % 2).join();
  return new File([Array.from({ length: rows }, (_, row) => line(row)).join("\n")], "rows.csv");
}

describe("importFiles", () => {
  it("adds patterns of the same size", async () => {
    const { gallery, first } = await importFiles([table(2, 784)], DIGITS);
    expect([gallery.pictures.length, first]).toEqual([12, 10]);
    expect([...gallery.pictures[10].pixels.slice(0, 3)]).toEqual([-1, 1, -1]);
  });

  it("says so when it replaces the old patterns, or keeps only some of the new", async () => {
    const { gallery, notes } = await importFiles([table(MAX_PATTERNS + 5, 110)], DIGITS);
    expect([gallery.pictures.length, gallery.columns]).toEqual([MAX_PATTERNS, 11]);
    expect(notes.join(" ")).toMatch(/replace the old patterns.*first 200/);
  });

  it("takes the rarer shade of a small picture as its ink", async () => {
    const { gallery } = await importFiles(
      [new File(["P2 3 2 255 255 0 255 255 255 255"], "dot.pgm")],
      DIGITS,
    );
    expect([gallery.columns, ...gallery.pictures[0].pixels]).toEqual([3, -1, 1, -1, -1, -1, -1]);
  });

  it("keeps the shades of a picture in a gray gallery", async () => {
    const file = new File(["P2 3 2 255 0 40 80 120 200 255"], "ramp.pgm");
    const { gallery } = await importFiles([file], { ...DIGITS, isGray: true, pictures: [] });
    expect(gallery).toMatchObject({ columns: 3, isGray: true });
    expect([...gallery.pictures[0].pixels]).toEqual([0, 40, 80, 120, 200, 255]);
  });

  it("takes the patterns back out of a memory file", async () => {
    const memory = await store(
      DIGITS.pictures.map(({ pixels }) => pixels),
      { reset: 1.5 },
    );
    const file = new File([writeMemory(memory, conventionOf(DIGITS)).slice()], "memory.npz");
    expect((await importFiles([file], { ...DIGITS, pictures: [] })).gallery).toMatchObject(DIGITS);
  });

  it("refuses patterns that are too long, by the file's name", () =>
    expect(importFiles([table(2, 5000)], DIGITS)).rejects.toThrow(/^rows\.csv: .*5000 entries/));
});
