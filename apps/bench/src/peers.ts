import { execFileSync, spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Contender, Lap } from "./timing.js";

const ONE_THREAD = { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1", MKL_NUM_THREADS: "1" };

type Versions = Readonly<Record<string, string>>;

/** The Python programs in peers/. */
export interface Peers {
  /** What each Python has installed. */
  readonly versions: readonly Versions[];
  /**
   * A script that times itself, if any Python has all that it needs. Builds of numpy differ
   * several times in speed, so it takes each turn in all that do, and the fastest counts.
   */
  enter<Answer>(script: string, needs: string[], job: object): Contender<Answer> | undefined;
  /** Ends the scripts that have been entered. */
  dismiss(): void;
}

function argumentsFor(script: string): string[] {
  return ["-B", fileURLToPath(new URL(`../peers/${script}.py`, import.meta.url))];
}

/** Looks at $PYTHON alone if it is set, or else at the Python on the path and the system's. */
export function findPeers(): Peers {
  const { PYTHON } = process.env;
  const found = (PYTHON ? [PYTHON] : ["python3", "/usr/bin/python3"])
    .filter((python) => spawnSync(python, ["--version"]).status === 0)
    .map((python) => {
      const versions = execFileSync(python, argumentsFor("versions"), { stdio: "pipe" });
      return { python, has: JSON.parse(versions.toString()) as Versions };
    });
  const inputs: NodeJS.WritableStream[] = [];
  function start<Answer>(python: string, script: string, job: object): Contender<Answer> {
    const env = { ...process.env, ...ONE_THREAD };
    const { stdin, stdout, stderr } = spawn(python, argumentsFor(script), { env });
    const answers = createInterface({ input: stdout })[Symbol.asyncIterator]();
    let complaints = "";
    stderr.on("data", (text) => (complaints += String(text)));
    // A script that has died is reported at its next turn.
    stdin.on("error", () => {}).write(`${JSON.stringify(job)}\n`);
    inputs.push(stdin);
    return async () => {
      stdin.write("\n");
      const line = await answers.next();
      if (line.done) throw new Error(`${script}.py has failed:\n${complaints}`);
      const result = JSON.parse(line.value) as Answer & { seconds: number };
      return { seconds: result.seconds, result };
    };
  }
  return {
    versions: found.map(({ has }) => has),
    enter<Answer>(script: string, needs: string[], job: object): Contender<Answer> | undefined {
      const able = found.filter(({ has }) => needs.every((name) => name in has));
      if (able.length === 0) return undefined;
      const turns = able.map(({ python }) => start<Answer>(python, script, job));
      return async () => {
        const laps: Lap<Answer>[] = [];
        for (const turn of turns) laps.push(await turn());
        return laps.reduce((best, lap) => (lap.seconds < best.seconds ? lap : best));
      };
    },
    dismiss() {
      for (const input of inputs.splice(0)) input.end();
    },
  };
}
