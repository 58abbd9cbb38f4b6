import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { shapeFromName, type Shape } from "@spikehedron/geometry";
import { InputError } from "@spikehedron/linalg";
import { UsageError } from "../usage-error.js";

/** Whether the value of `--shape` is the path of a module, rather than a built-in name. */
export function isShapePath(flag: string): boolean {
  return /[/\\]|\.[cm]?[jt]s$/.test(flag);
}

/** The shape that `--shape` names. Only a path that the user typed is ever run as code. */
export async function loadShape(flag = "cube"): Promise<Shape> {
  if (isShapePath(flag)) return importShape(flag);
  try {
    return shapeFromName(flag);
  } catch (error) {
    const hint = /^(polygons|fitted):/.test(flag) ? "" : " A path needs a slash: ./my-shape.js.";
    throw new UsageError(`--shape: ${messageOf(error)}${hint}`);
  }
}

async function importShape(path: string): Promise<Shape> {
  const fail = (cause: string): never => {
    throw new InputError(`--shape ${path}: ${cause}`);
  };
  if (!existsSync(path)) fail("there is no such file. Check the path.");
  const module = (await import(pathToFileURL(resolve(path)).href).catch((error: unknown) =>
    fail(`the module does not load: ${messageOf(error)}`),
  )) as { default?: Partial<Shape> };
  const shape = module.default;
  if (typeof shape === "function") fail("its default export is a function. Export its result.");
  const isShape =
    typeof shape?.name === "string" &&
    typeof shape.alphabets === "function" &&
    typeof shape.faces === "function";
  if (!isShape) fail("its default export must be a shape: { name, alphabets(), faces() }.");
  return blaming(shape as Shape, (error) => {
    // A shape may refuse patterns on purpose, with a message that stands alone.
    if (error instanceof Error && error.name === "InputError") throw error;
    return fail(`its code failed: ${messageOf(error)}`);
  });
}

/** The same shape, with the faults of its own code told apart from ours. */
function blaming(shape: Shape, blame: (error: unknown) => never): Shape {
  const guarded: Pick<Shape, "alphabets" | "faces"> = {
    alphabets(length) {
      try {
        return shape.alphabets(length);
      } catch (error) {
        return blame(error);
      }
    },
    faces: (points, context) =>
      Promise.resolve()
        .then(() => shape.faces(points, context))
        .catch(blame),
  };
  const { name, neuronsPerEntry, open } = shape;
  return {
    ...shape,
    name,
    neuronsPerEntry,
    open,
    capacity: shape.capacity?.bind(shape),
    ...guarded,
  };
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
