import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, isInputError } from "@spikehedron/linalg";
import type { Shape } from "../shape.js";
import { isShapePath } from "../shapes/is-shape-path.js";
import { shapeFromName } from "../shapes/shape-from-name.js";
import { guardMethods } from "./guard-methods.js";
import { importModule } from "./import-module.js";

/**
 * Gives a built-in shape by its name, or the default export of the module at a path. It runs that
 * module, so pass only a path that the user gave, never one that was read from a file.
 * @throws An `InputError` with the code `shape-module` if the module does not load or holds no
 * shape. The shape's methods throw the same when their own code fails.
 * @example
 * ```ts
 * import { loadShape } from "@spikehedron/geometry/node";
 *
 * const shape = await loadShape("polygons:5"); // or "./my-shape.js"
 * console.log(shape.name); // → polygons:5
 * ```
 */
export async function loadShape(source: string): Promise<Shape> {
  if (isShapePath(source)) return importShape(source);
  return shapeFromName(source);
}

async function importShape(path: string): Promise<Shape> {
  const fail = (reason: string, cause?: unknown): never => {
    const detail = cause instanceof Error ? cause.message : String(cause);
    const message = `shape ${path}: ${reason}${cause === undefined ? "" : `: ${detail}`}`;
    throw new InputError(message, { code: "shape-module", parameter: "shape", cause });
  };
  if (!existsSync(path)) fail("there is no such file. Check the path.");
  const { default: shape } = (await importModule(pathToFileURL(resolve(path)).href).catch(
    (error: unknown) => fail("the module does not load", error),
  )) as { default?: Partial<Shape> };
  if (typeof shape === "function") fail("its default export is a function. Export its result.");
  const isShape =
    typeof shape?.name === "string" &&
    typeof shape.alphabets === "function" &&
    typeof shape.faces === "function";
  if (!isShape) fail("its default export must be a shape: { name, alphabets(), faces() }.");
  return guardMethods(shape as Shape, (error) => {
    // A shape may refuse patterns on purpose, with a message that stands alone.
    if (isInputError(error)) throw error;
    return fail("its code failed", error);
  });
}
