import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { loadShape } from "../src/node/index.js";

const folder = mkdtempSync(join(tmpdir(), "spikehedron-shape-"));
afterAll(() => rmSync(folder, { recursive: true }));

it("keeps every member of a class's instance, and blames the module for its faults", async () => {
  const path = join(folder, "own.mjs");
  writeFileSync(
    path,
    `class Own {
      #most = 7;
      get name() { return "own"; }
      capacity() { return this.#most; }
      alphabets() { throw new Error("at once"); }
      async faces() { throw new Error("later"); }
    }
    export default Object.freeze(new Own());`,
  );
  const shape = await loadShape(path);
  expect([shape.name, shape.capacity!(4)]).toEqual(["own", 7]);
  expect(() => shape.alphabets(4)).toThrow(/own.mjs: its code failed: at once/);
  await expect(shape.faces(null!, null!)).rejects.toMatchObject({ code: "shape-module" });
});
