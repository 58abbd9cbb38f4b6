import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { isBundleFresh } from "../../../scripts/bundle/stamp.js";
import { ROOT } from "../../../scripts/repository.js";
import { testCommand } from "../../../scripts/test/command-suite.js";
import { UserFolder } from "../../../scripts/test/user-folder.js";

// The bundle, linked as `npm link` does it. The tests of a release give the installs the same suite.
const folder = new UserFolder(tmpdir());
beforeAll(async () => {
  if (!isBundleFresh()) await folder.run("node", join(ROOT, "scripts/bundle/main.js"));
  folder.write("package.json", '{ "type": "module" }');
  mkdirSync(folder.path("node_modules/.bin"), { recursive: true });
  symlinkSync(join(ROOT, "dist/bin/main.js"), folder.path("node_modules/.bin/spikehedron"));
});
afterAll(() => rmSync(folder.folder, { recursive: true }));

testCommand(folder);

/** The bundle marks each module with its path. */
const LIBRARIES = ["h5wasm", "jpeg-js", "saxes", "fast-png"];

it.each([
  ["text", "0101\n0011", []],
  ["JPEG", "\xff\xd8\xff", ["jpeg-js"]],
  ["HDF5", "\x89HDF\r\n\x1a\n", ["h5wasm"]],
])("loads only the libraries that %s needs", async (_, start, needed) => {
  writeFileSync(folder.path("input"), start, "latin1");
  folder.write("loaded.txt", "");
  const command = [join(ROOT, "dist/bin/main.js"), "read", "input"];
  // A signature is enough to load a decoder, which then refuses the file.
  await folder.run("node", "--loader", "./trace-loads.js", ...command).catch((error) => {
    expect(error.message).toContain("damaged");
  });
  const urls = folder.read("loaded.txt").match(/^file:.*/gm)!;
  const code = urls.map((url) => readFileSync(new URL(url), "utf8")).join("");
  expect(LIBRARIES.filter((name) => code.includes(`/node_modules/${name}/`))).toEqual(needed);
});
