import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { InputError } from "@spikehedron/linalg";
import { afterAll, describe, expect, it } from "vitest";
import { runGrids } from "../src/node/figures/run-grids.js";
import { writeFigure } from "../src/node/index.js";

const root = mkdtempSync(join(tmpdir(), "figures-"));
afterAll(() => rmSync(root, { recursive: true }));

describe("writeFigure", () => {
  it("writes the picture with its panel letters, and its data", async () => {
    const folder = join(root, "new", "folder");
    const { files } = await writeFigure("1", { folder });
    const [svg, png, table] = files.map((file) => readFileSync(file, "latin1"));
    expect(files.map((file) => basename(file)).sort()).toEqual(readdirSync(folder).sort());
    expect(Array.from(svg.matchAll(/"bold"[^>]*>(\w)</g), (m) => m[1]).join("")).toBe("abcd");
    expect(png.slice(1, 4)).toBe("PNG");
    expect(table).toMatch(/^neuron,encoder1,.*\n0,0\.9876883,/);
  });

  it("gives the same bytes for a seed, and others for another", async () => {
    const write = async (name: string, seed: number): Promise<string[]> => {
      const { files } = await writeFigure("s1", { folder: join(root, name), seed });
      return files.map((file) => readFileSync(file, "latin1"));
    };
    const [first, again, other] = [await write("a", 0), await write("b", 0), await write("c", 1)];
    expect(first.map((content, i) => content === again[i])).not.toContain(false);
    expect(first.map((content, i) => content === other[i])).not.toContain(true);
  });

  it("refuses an unknown name, a bad seed and a bad folder before it simulates", async () => {
    const file = join(root, "file");
    writeFileSync(file, "");
    await expect(writeFigure("5", { folder: root })).rejects.toThrow(/no figure "5".*1, 2, 3/);
    await expect(writeFigure("4", { folder: root, seed: -1 })).rejects.toThrow(/seed/);
    await expect(writeFigure("4", { folder: file })).rejects.toThrow(InputError);
    await expect(writeFigure("4", { folder: "" })).rejects.toThrow(/folder must be/);
  });

  it.each(["3", "4"])("stops figure %s when told to, and writes nothing", async (name) => {
    const folder = join(root, `stopped-${name}`);
    const stop = new AbortController();
    const writing = writeFigure(name, { folder, quick: true, workers: 0, signal: stop.signal });
    stop.abort(new Error("enough"));
    await expect(writing).rejects.toThrow("enough");
    expect(readdirSync(folder)).toEqual([]);
  });
});

it("sorts the trials of several grids, whatever order they ran in", async () => {
  const shared = { neurons: 20, trials: 2, networks: 2, controls: 1, reset: 1.5 };
  const grids = [0.2, 0.1].map((load) => ({ ...shared, load }));
  const trials = await runGrids(grids, { workers: 0 });
  expect(trials.map(({ load }) => load)).toEqual([0.1, 0.1, 0.2, 0.2, 0.1, 0.2]);
  expect(await runGrids(grids.toReversed(), { workers: 0 })).toEqual(trials);
});
