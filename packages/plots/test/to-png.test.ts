import { decode } from "fast-png";
import { describe, expect, it } from "vitest";
import { curvePlot, type Picture } from "../src/index.js";
import { toPng } from "../src/node/index.js";
import { examples } from "./examples.js";

const titled = (title: string): Picture => curvePlot([], { title, width: 100, height: 100 });

describe("toPng", () => {
  it.each(Object.entries(examples(`<"&\u0001\ud800>`)))("parses and sizes %s", async (_, draw) => {
    const picture = draw();
    const { width, height } = decode(await toPng(picture, { scale: 1 }));
    expect([width, height]).toEqual([picture.width, picture.height]);
  });

  it("has a glyph of its own for Latin, Greek and subscripts", async () => {
    // Missing glyphs would all look alike: blank, or the same box.
    const letters = ["", "a", "b", "γ", "κ", "τ", "₁", "₂", "ᵢ", "≤"];
    const files = await Promise.all(letters.map((letter) => toPng(titled(letter))));
    expect(new Set(files.map((file) => file.join())).size).toBe(letters.length);
  });

  it.each([0, -1, NaN, 1000])("refuses a scale of %d", async (scale) => {
    await expect(toPng(titled(""), { scale })).rejects.toThrow(/scale/);
  });
});
