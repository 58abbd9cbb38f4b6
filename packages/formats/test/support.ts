import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@spikehedron/linalg";
import { afterAll, expect } from "vitest";
import { readPatterns, type NamedFile, type PatternOptions } from "../src/index.js";

/** A folder that is removed after the tests of the calling file. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "spikehedron-formats-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function runPython(python: string | undefined, folder: string, ...args: string[]): string {
  return execFileSync(python!, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
}

export function textFile(text: string, name = "patterns.csv"): NamedFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

export function diskFile(folder: string, name: string): NamedFile {
  return { name, bytes: new Uint8Array(readFileSync(join(folder, name))) };
}

/** Rows of ±1 and NaN from strings such as "01?". */
export function bits(...rows: string[]): number[][] {
  return rows.map((row) => Array.from(row, (bit) => 2 * Number(bit) - 1));
}

export async function rowsOf(
  files: NamedFile | NamedFile[],
  options?: PatternOptions,
): Promise<number[][]> {
  return (await readPatterns(files, options)).patterns.toArray();
}

/** The message of the `InputError` that a promise must reject with. */
export async function refusal(promise: Promise<unknown>): Promise<string> {
  const error = await promise.then(
    () => "no error",
    (thrown: unknown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return (error as InputError).message;
}
