import { basename, resolve } from "node:path";
import type { Shape } from "@spikehedron/geometry";
import { loadShape } from "@spikehedron/geometry/node";
import { InputError } from "@spikehedron/linalg";
import { shapeOf } from "../../sweep/grid/named-shapes.js";
import { fingerprint, type Fingerprint } from "./fingerprint.js";

/** A file whose default export is a shape. */
export interface ShapeModule extends Fingerprint {
  readonly path: string;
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
    const name = moduleName(path);
    const namesake = modules.get(name);
    if (namesake && namesake.path !== resolve(path)) {
      throw new InputError(`${namesake.path} and ${path} are both named ${name}. Rename one.`);
    }
    modules.set(name, { path: resolve(path), ...fingerprint(path) });
  }
  return modules;
}

/** The code that this thread found at each path. Node loads a module once, and keeps it. */
const loaded = new Map<string, Fingerprint>();

/** The shape of a name: one of these modules, or else one that is built in. Never a path. */
export async function shapeOfName(name: string, modules: ShapeModules): Promise<Shape> {
  const path = modules.get(name)?.path;
  if (path === undefined) return shapeOf(name);
  if (!loaded.has(path)) loaded.set(path, fingerprint(path));
  return loadShape(path);
}

/** The shape to run trials with. Its code must be the code that the trials will be filed under. */
export async function shapeForTrials(name: string, modules: ShapeModules): Promise<Shape> {
  const shape = await shapeOfName(name, modules);
  const wanted = modules.get(name);
  const found = wanted && loaded.get(wanted.path);
  if (found?.sha256 === wanted?.sha256 && found?.imports === wanted?.imports) return shape;
  throw new InputError(
    `${wanted?.path}, or a module that it imports, has changed while this program ran. Start it again.`,
  );
}
