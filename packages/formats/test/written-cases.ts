import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import { readPatterns, type PatternOptions } from "../src/index.js";
import { loadFiles } from "../src/node/index.js";
import { refusal, runPython, scratchFolder } from "./support.js";

/** A file, and what reading it must give. python/cases.py writes these. */
export interface Case {
  name: string;
  path: string;
  options: PatternOptions;
  cause?: string;
  rows: number[][];
  dimensions: number[];
  labels: string[] | null;
  says: string;
  within: number;
}

export const python = findPython("numpy", "scipy", "h5py", "PIL", "openpyxl");

/** Runs a script of the folder python/, and lists the cases that it wrote. */
export function writeCases(script: string, ...args: string[]): Case[] {
  const folder = scratchFolder();
  const path = fileURLToPath(new URL(`python/${script}`, import.meta.url));
  runPython(python, folder, "-B", path, ...args);
  const cases: Case[] = JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"));
  return cases.map((each) => ({
    ...each,
    name: `${each.path} ${JSON.stringify(each.options)}`,
    path: join(folder, each.path),
  }));
}

export async function checkCase(wanted: Case): Promise<void> {
  const reading = readPatterns(await loadFiles([wanted.path]), wanted.options);
  if (wanted.cause) return expect(await refusal(reading)).toMatch(new RegExp(wanted.cause));
  const { patterns, labels, convention, summary } = await reading;
  expect([patterns.rows, ...convention.dimensions]).toEqual([
    wanted.rows.length,
    ...wanted.dimensions,
  ]);
  const errors = wanted.rows.flat().map((value, i) => Math.abs(value - patterns.data[i]));
  expect(Math.max(...errors), summary).toBeLessThanOrEqual(wanted.within);
  if (wanted.labels) expect(labels).toEqual(wanted.labels);
  expect(summary).toContain(wanted.says);
}
