import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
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
