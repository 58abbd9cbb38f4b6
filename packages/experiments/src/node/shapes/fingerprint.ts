import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { onFile } from "../file-error.js";

/** Tells one version of a module's code from another. It holds no path, so any machine agrees. */
export interface Fingerprint {
  /** The SHA-256 of the module's own file. */
  readonly sha256: string;
  /** The SHA-256 of all that it imports, directly or not. Undefined if that is nothing. */
  readonly imports?: string;
}

/** A pattern, since one lexer does not cover `require` and TypeScript. A match too many is harmless. */
const IMPORT = /\b(?:from|import|require)\s*(?:\(\s*)?["'`]([^"'`\n]+)["'`]/g;

/** Reads a module and what it imports, and runs none of it. */
export function fingerprint(path: string): Fingerprint {
  const [own, ...imported] = [...codeOf(path, new Set())].map(sha256);
  return { sha256: own, imports: imported.length > 0 ? sha256(imported.join()) : undefined };
}

/** The bytes of a file and of the user's files that it imports, and the version of each package. */
function* codeOf(path: string, seen: Set<string>): Generator<Buffer | string> {
  const bytes = onFile("read", path, () => readFileSync(path));
  const file = realpathSync(path);
  if (seen.has(file)) return;
  seen.add(file);
  yield bytes;
  for (const [, specifier] of bytes.toString().matchAll(IMPORT)) {
    // The versions in a manifest stand for these.
    if (isBuiltin(specifier) || specifier.startsWith("@spikehedron/")) continue;
    const target = resolveFrom(file, specifier);
    const isOwn = /^[./]/.test(specifier) || !target?.includes(`${sep}node_modules${sep}`);
    if (target !== undefined && isOwn) yield* codeOf(target, seen);
    else yield* packageVersion(file, specifier);
  }
}

function resolveFrom(file: string, specifier: string): string | undefined {
  try {
    const request = specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier;
    return createRequire(file).resolve(request);
  } catch {
    // It stands in a comment, is computed at run time, or is a package that only `import` finds.
    return undefined;
  }
}

function packageVersion(file: string, specifier: string): string[] {
  const name = /^(@[^/]+\/)?\w[^/]*/.exec(specifier)?.[0];
  if (name === undefined) return [];
  const manifest = (createRequire(file).resolve.paths(name) ?? [])
    .map((folder) => join(folder, name, "package.json"))
    .find((path) => existsSync(path));
  if (manifest === undefined) return [];
  const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version?: string };
  return [`${name}@${version}`];
}

function sha256(data: Buffer | string): string {
  return createHash("sha256").update(data).digest("hex");
}
