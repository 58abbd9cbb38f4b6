// Finds the programs that some tests need. Each is undefined when missing, and its tests skip.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function onPath(name) {
  return (process.env.PATH ?? "")
    .split(delimiter)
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
  const found = [process.env.PYTHON, "/usr/bin/python3", ...onPath("python3")].find(
    (python) => python && spawnSync(python, ["-c", probe, ...modules]).status === 0,
  );
  return reported(found, `Python with ${modules.join(", ")}`);
}

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  return reported(names.flatMap(onPath)[0], names[0]);
}
