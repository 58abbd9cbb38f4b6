import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const ONE_THREAD = { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1", MKL_NUM_THREADS: "1" };

type Versions = Readonly<Record<string, string>>;

/** The Python programs in peers/. */
export interface Peers {
  /** What each Python has installed. */
  readonly versions: readonly Versions[];
  /** A script's answer from the first Python that has all that it needs, if there is one. */
  run(script: string, needs: readonly string[], job: object): unknown;
}

function runScript(python: string, script: string, job: object): unknown {
  const path = fileURLToPath(new URL(`../peers/${script}.py`, import.meta.url));
  const env = { ...process.env, ...ONE_THREAD };
  const input = JSON.stringify(job);
  return JSON.parse(
    execFileSync(python, ["-B", path], { input, env, encoding: "utf8", stdio: "pipe" }),
  );
}

/** Looks at $PYTHON alone if it is set, or else at the Python on the path and the system's. */
export function findPeers(): Peers {
  const { PYTHON } = process.env;
  const found = (PYTHON ? [PYTHON] : ["python3", "/usr/bin/python3"])
    .filter((python) => spawnSync(python, ["--version"]).status === 0)
    .map((python) => ({ python, has: runScript(python, "versions", {}) as Versions }));
  return {
    versions: found.map(({ has }) => has),
    run(script, needs, job) {
      const able = found.find(({ has }) => needs.every((name) => name in has));
      return able && runScript(able.python, script, job);
    },
  };
}
