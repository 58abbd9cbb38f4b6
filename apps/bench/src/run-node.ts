import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";

/** The script of the `spikehedron` command. */
export const CLI = createRequire(import.meta.url).resolve("spikehedron/dist/main.js");

/** Runs a new Node process, and returns what it prints. */
export function runNode(...args: string[]): string {
  return execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" });
}
