import { accessSync, constants, fstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import type { BigIntStats } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "@spikehedron/linalg";
import { UsageError } from "../../usage-error.js";

/** Whether a path is meant as a folder: it ends in a slash, or is one. */
export function isFolder(path: string): boolean {
  return /[/\\]$/.test(path) || (statOf(path)?.isDirectory() ?? false);
}

/**
 * Refuses, before any long work, files that could not be written or that would replace an input.
 * @param outputs - Each flag, and the path that it was given, if any.
 * @param inputs - Files, folders and `-`.
 */
export function checkOutputs(
  outputs: readonly (readonly [flag: string, path: string | undefined])[],
  inputs: readonly string[] = [],
): void {
  const flagsByPath = new Map<string, string>();
  let inputFiles: Set<string> | undefined;
  for (const [flag, path] of outputs) {
    if (path === undefined) continue;
    if (isFolder(path)) refuse(flag, path, "it is a folder. Give the path of a file.");
    const old = statOf(path);
    if (!old || old.isFile()) checkWritableFolder(flag, path, dirname(path));
    if (old && !isWritable(path)) refuse(flag, path, "permission to write it is denied.");
    if (old?.isFile() && (inputFiles ??= identitiesOf(inputs)).has(identityOf(old))) {
      refuse(flag, path, "it is also an input, which would be lost. Choose another name.");
    }
    const real = old?.isFile() ? realpathSync(path) : join(realFolder(path), basename(path));
    const other = flagsByPath.get(real);
    if (other) throw new UsageError(`${other} and ${flag} both name ${path}. Give each its own.`);
    flagsByPath.set(real, flag);
  }
}

/** Refuses a folder that could not be made or written to. */
export function checkOutputFolder(flag: string, path: string): void {
  let existing = resolve(path);
  while (!statOf(existing) && dirname(existing) !== existing) existing = dirname(existing);
  checkWritableFolder(flag, path, existing);
}

/** Refuses to write numbered files into a folder where one of them could replace an input. */
export function checkNumberedFiles(
  flag: string,
  path: string,
  extension: string,
  inputs: readonly string[],
): void {
  checkOutputFolder(flag, path);
  const numbered = (attempt(() => readdirSync(path)) ?? []).filter(
    (name) => /^\d/.test(name) && name.toLowerCase().endsWith(extension),
  );
  checkOutputs(
    numbered.map((name) => [flag, join(path, name)]),
    inputs,
  );
}

function checkWritableFolder(flag: string, path: string, folder: string): void {
  const stats = statOf(folder);
  if (!stats) refuse(flag, path, `there is no folder ${folder}. Make it first.`);
  if (!stats.isDirectory()) refuse(flag, path, `${folder} is a file, not a folder.`);
  if (!isWritable(folder)) refuse(flag, path, `permission to write in ${folder} is denied.`);
}

function refuse(flag: string, path: string, cause: string): never {
  throw new InputError(`${flag} ${path}: ${cause}`);
}

function identitiesOf(inputs: readonly string[]): Set<string> {
  const files = inputs.flatMap((path) => {
    if (path === "-") return attempt(() => fstatSync(0, { bigint: true }));
    const members = attempt(() => readdirSync(path));
    return members ? members.map((name) => statOf(join(path, name))) : statOf(path);
  });
  return new Set(files.filter((stats) => stats !== undefined).map(identityOf));
}

/** Unlike a name, this sees through links and a file system's case folding. */
function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}

const statOf = (path: string): BigIntStats | undefined =>
  attempt(() => statSync(path, { bigint: true }));

const realFolder = (path: string): string => realpathSync(dirname(path));

const isWritable = (path: string): boolean =>
  attempt(() => (accessSync(path, constants.W_OK), true)) ?? false;

function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}
