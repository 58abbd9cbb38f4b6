// Finds the programs that some tests need. Each is undefined when missing, and its tests skip.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";

/** Where .ci/install-tools puts the programs that Debian lacks. */
export const TOOLS = join(
  process.env.XDG_CACHE_HOME || join(homedir(), ".cache"),
  "spikehedron-tools",
);

/** The machine's own programs come first. */
function pathsOf(name) {
  return [...(process.env.PATH ?? "").split(delimiter), join(TOOLS, "conda/bin")]
    .map((folder) => join(folder, name))
    .filter((path) => existsSync(path));
}

function reported(found, what) {
  if (found === undefined) process.stderr.write(`Skipped: the tests that need ${what}.\n`);
  return found;
}

/** The path of a Python that has all of these modules. */
export function findPython(...modules) {
  const probe = `import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))`;
  const found = [process.env.PYTHON, "/usr/bin/python3", ...pathsOf("python3")].find(
    (python) => python && spawnSync(python, ["-c", probe, ...modules]).status === 0,
  );
  return reported(found, `Python with ${modules.join(", ")}`);
}

/** The path of a program. */
export function findProgram(name) {
  return reported(pathsOf(name)[0], name);
}

/** The path of a Chromium. The headless shell draws no browser around a page, so it is quickest. */
export function findChromium() {
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  return reported(names.flatMap(pathsOf)[0], "Chromium");
}

/** A folder to put first on PATH, which holds only the newest `node`, `npm` and `npx`. */
export function findNewestNode() {
  const folder = join(TOOLS, "newest-node/bin");
  const found = existsSync(join(folder, "npm")) ? folder : undefined;
  return reported(found, "the newest Node, which .ci/install-tools fetches");
}
