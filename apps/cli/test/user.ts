import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createRandom } from "@spikehedron/linalg";
import { afterAll, beforeAll, expect, vi } from "vitest";
import { run } from "../src/run.js";

export const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));

export interface Ending {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface Entry {
  match: number | null;
  confidence: number;
  familiar: boolean;
  overlap: number;
  state: number[];
  spikes: number;
  seconds: number;
  label: string | null;
  outcome: string;
  wrongBits: number;
  duration: number;
  method: string;
  value?: number[];
}

/** Runs the tests of a file in a folder of their own. */
export function inScratchFolder() {
  const home = process.cwd();
  const folder = mkdtempSync(join(tmpdir(), "spikehedron-cli-"));
  beforeAll(() => process.chdir(folder));
  afterAll(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true, force: true });
  });
}

/** Runs a command line in this process, which is many times quicker than starting one. */
export async function cli(line: string): Promise<Ending> {
  const output = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text, done?: unknown) => {
      output[name] += String(text);
      if (typeof done === "function") done();
      return true;
    }),
  );
  try {
    const code = await run(line.split(" ").filter(Boolean));
    return { code, ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** Runs the built command as a user would. */
export function built(line: string, input?: string): Ending {
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [MAIN, ...line.split(" ")],
    options,
  );
  return { code: status, stdout, stderr };
}

/** Runs a command line that must succeed. */
export async function ok(line: string): Promise<Ending> {
  const ending = await cli(line);
  expect(ending.code, ending.stderr).toBe(0);
  return ending;
}

export async function json(line: string) {
  return JSON.parse((await ok(`${line} --json`)).stdout);
}

export async function results(line: string): Promise<Entry[]> {
  return (await json(line)).results;
}

export async function matches(line: string) {
  return (await results(line)).map(({ match }) => match);
}

/** Runs a command line that must be refused with a plain message, and returns that message. */
export async function refused(line: string, code = 1): Promise<string> {
  const output = / -o (\S+)/.exec(line)?.[1] ?? "";
  const read = () => (existsSync(output) && !output.endsWith("/") ? readFileSync(output) : null);
  const before = read();
  const ending = await cli(line);
  expect(ending.code, ending.stderr).toBe(code);
  expect(ending.stderr).not.toMatch(/unexpected\. |\n\s+at /);
  expect(read()).toEqual(before);
  return ending.stderr.slice(ending.stderr.indexOf("error: "));
}

/** Writes random rows of symbols as CSV, and returns them. */
export function writeRandom(path: string, count: number, length: number, symbols = [-1, 1]) {
  const random = createRandom(0, path);
  const draw = () => symbols[random.integer(symbols.length)];
  return writeRows(
    path,
    Array.from({ length: count }, () => Array.from({ length }, draw)),
  );
}

export function writeRows<Row extends (number | string)[]>(path: string, rows: Row[]) {
  writeFileSync(path, rows.map((row) => `${row.join(",")}\n`).join(""));
  return rows;
}

export const upTo = (count: number) => [...Array(count).keys()];
