import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync } from "node:fs";
import { rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, it, vi } from "vitest";
import { runSweep } from "../src/node/index.js";
import { fingerprint } from "../src/node/shapes/fingerprint.js";

const scratch = mkdtempSync(join(tmpdir(), "spikehedron-imports-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Writes files to a new folder, and returns a function that gives paths in it. */
function write(files: Record<string, string>) {
  const folder = mkdtempSync(join(scratch, "shape-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return (name: string) => join(folder, name);
}

it.each([
  [`import { a } from "./lib/a.mjs";`, "lib/a.mjs"],
  [`export*from'./lib/a.mjs'`, "deep.mjs"],
  ["await import(\n`./deep.mjs`)", "deep.mjs"],
  [`import data from "./data.json" with { type: "json" };`, "data.json"],
  [`require("./data")`, "data.json"],
  [`import "tiles/hex";`, "node_modules/tiles/package.json"],
])("%j depends on %s, wherever it lies", (source, changed) => {
  const at = write({
    "shape.mjs": source,
    "lib/a.mjs": `import "../deep.mjs"; import "../shape.mjs";`,
    "deep.mjs": "",
    "data.json": "1",
    "node_modules/tiles/package.json": `{ "version": "1.0.0" }`,
  });
  const before = fingerprint(at("shape.mjs"));
  const elsewhere = write({});
  cpSync(at("."), elsewhere("copy"), { recursive: true });
  expect(fingerprint(elsewhere("copy/shape.mjs"))).toEqual(before);
  writeFileSync(at(changed), `{ "version": "2.0.0" }`);
  expect(fingerprint(at("shape.mjs")).imports).not.toBe(before.imports);
});

it("a sweep mixes no trials of two versions of what its shape imports", async () => {
  const at = write({
    "shape.mjs": `export { default } from "./box.mjs";`,
    "box.mjs": readFileSync(new URL("fixtures/box.js", import.meta.url), "utf8"),
  });
  const onWarning = vi.fn();
  const grid = { shape: at("shape.mjs"), neurons: 20, reset: 1.5, trials: 1, controls: 0 };
  const sweep = (name: string) => runSweep(grid, { folder: at(name), workers: 0, onWarning });
  await sweep("first");
  await sweep("first");
  appendFileSync(at("box.mjs"), "// edited\n");
  await expect(sweep("first")).rejects.toThrow(/other code in what shape.mjs imports/);
  // This process still holds the code from before the edit.
  await expect(sweep("second")).rejects.toThrow(/has changed while this program ran/);
  expect(onWarning).not.toHaveBeenCalled();

  const older = {
    ...JSON.parse(readFileSync(at("first/manifest.json"), "utf8")),
    imports: undefined,
  };
  writeFileSync(at("first/manifest.json"), JSON.stringify(older));
  expect((await sweep("first")).missing).toBe(0);
  expect(onWarning).toHaveBeenCalledWith(expect.stringMatching(/no record of what shape.mjs/));
});
