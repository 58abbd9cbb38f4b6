import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { shapeFromName, type Shape } from "@spikehedron/geometry";
import { loadShape } from "@spikehedron/geometry/node";
import { InputError } from "@spikehedron/linalg";
import { onFile } from "./file-error.js";

/** A file whose default export is a shape. */
export interface ShapeModule {
  readonly path: string;
  readonly sha256: string;
}

/**
 * The modules that this process's own user named, by the names that rows know them by. A folder or
 * a Redis job holds only such names, never a path, so neither can make a process import anything.
 */
export type ShapeModules = ReadonlyMap<string, ShapeModule>;

/** A module goes by the name of its file, which is the same on every machine. */
export function moduleName(path: string): string {
  return basename(path).replace(/^-|[^\p{L}\p{N}_.-]/gu, "_");
}

/** Reads and fingerprints the files at these paths. */
export function findModules(paths: readonly string[]): ShapeModules {
  const modules = new Map<string, ShapeModule>();
  for (const path of paths) {
    const source = onFile("read", path, () => readFileSync(path));
    const sha256 = createHash("sha256").update(source).digest("hex");
    const name = moduleName(path);
    const namesake = modules.get(name);
    if (namesake && namesake.path !== resolve(path)) {
      throw new InputError(`${namesake.path} and ${path} are both named ${name}. Rename one.`);
    }
    modules.set(name, { path: resolve(path), sha256 });
  }
  return modules;
}

/** The shape of a name: one of these modules, or else one that is built in. Never a path. */
export async function shapeOfName(name: string, modules: ShapeModules): Promise<Shape> {
  const path = modules.get(name)?.path;
  return path === undefined ? shapeFromName(name) : loadShape(path);
}
