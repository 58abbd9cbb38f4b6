import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** The script of the `spikehedron` command. */
export const CLI = fileURLToPath(new URL("../../cli/dist/main.js", import.meta.url));

/** Runs a new Node process, and returns what it prints. */
export function runNode(...args: string[]): string {
  return execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" });
}
