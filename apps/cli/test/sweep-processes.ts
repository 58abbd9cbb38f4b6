import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { runSweep, readSweep } from "@spikehedron/experiments/node";
import { afterAll, expect, vi } from "vitest";
import { MAIN, type Ending } from "./user.js";

/** Two networks of 60 cues each, which last long enough to be killed in. */
const GRID = { neurons: 40, reset: 1.5, duration: 40, trials: 120, networks: 2, controls: 0 };
export const FLAGS = Object.entries({ ...GRID, shape: "./box.mjs" })
  .map(([name, value]) => `--${name} ${value}`)
  .join(" ");
export const TOTAL = GRID.trials;

/** The cube. With STALL set, a thread never gets past its first network, so it cannot finish. */
const BOX = `
const axes = (length, sign) =>
  Array.from({ length }, (_, i) => Array.from({ length }, (_, k) => (i === k ? sign : 0)));
let built = 0;
export default {
  name: "box",
  alphabets: (length) => Array(length).fill({ symbols: [-1, 1], points: [[-1], [1]] }),
  async faces(points, { length }) {
    if (process.env.STALL && built++ > 0) await new Promise((end) => setTimeout(end, 1e6));
    return { encoders: [...axes(length, 1), ...axes(length, -1)] };
  },
};`;

/** Writes box.mjs, and returns the results of its sweep in one undisturbed run. */
export async function undisturbedResults(): Promise<string> {
  writeFileSync("box.mjs", BOX);
  await runSweep({ ...GRID, shape: "./box.mjs" }, { folder: "undisturbed", workers: 0 });
  return resultsOf("undisturbed");
}

export const resultsOf = (folder: string) => readFileSync(`${folder}/results.csv`, "utf8");

export const savedIn = (folder: string) =>
  existsSync(`${folder}/manifest.json`) ? readSweep(folder).trials.length : 0;

export const until = (condition: () => boolean) =>
  vi.waitUntil(condition, { timeout: 100_000, interval: 30 });

const children: ChildProcess[] = [];
afterAll(() => children.forEach((child) => child.kill("SIGKILL")));

export interface Running {
  /** What it has printed so far. */
  output: Omit<Ending, "code">;
  ending: Promise<Ending>;
  stop(signal: NodeJS.Signals): Promise<Ending>;
}

/** Starts a program, which ends with this file's tests at the latest. */
function startProgram(program: string, args: string[], env = {}): Running {
  const child = spawn(program, args, { env: { ...process.env, ...env } });
  children.push(child);
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => (output.stdout += text));
  child.stderr.on("data", (text) => (output.stderr += text));
  const ending = once(child, "close").then(([code]) => ({ code, ...output }));
  return { output, ending, stop: (signal) => (child.kill(signal), ending) };
}

/** Starts the built command. */
export const start = (line: string, env = {}) =>
  startProgram(process.execPath, [MAIN, ...line.split(" ")], env);

export async function succeeds({ ending }: Running): Promise<Ending> {
  expect((await ending).code, (await ending).stderr).toBe(0);
  return ending;
}
