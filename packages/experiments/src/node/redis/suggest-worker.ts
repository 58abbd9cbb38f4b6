import { relative } from "node:path";
import { release } from "../release.js";
import type { Address } from "./address.js";

/** The warning for jobs that no worker can run, with a command that holds no password. */
export function suggestWorker({ shown, options }: Address, shapePath?: string): string {
  const login = options.username ? "USER:PASSWORD" : options.password && ":PASSWORD";
  const command = login
    ? `SPIKEHEDRON_REDIS_URL=${quote(shown.replace("//", `//${login}@`))} spikehedron worker`
    : `spikehedron worker --redis ${quote(shown)}`;
  const needs = `with spikehedron ${release()}`;
  if (shapePath === undefined) return `No worker yet ${needs}. Start some with: ${command}`;
  const path = quote(`./${relative(".", shapePath)}`);
  return `No worker yet ${needs} and the same ${path}. Start some with: ${command} --shape ${path}`;
}

/** One word for a POSIX shell. */
function quote(word: string): string {
  return /^[\w@:./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
