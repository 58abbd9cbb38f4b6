import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import type { SweepGrid } from "@spikehedron/experiments";
import { isShapePath } from "@spikehedron/geometry/internal";
import { InputError } from "@spikehedron/linalg";

/** The grid in a JSON file, whose paths count from the file's folder. The sweep checks its values. */
export async function readConfig(path: string): Promise<SweepGrid> {
  const fail = (cause: string): never => {
    throw new InputError(`--config ${path}: ${cause}`);
  };
  let grid: unknown;
  try {
    // readFileSync would stat a pipe, after which Node 20 no longer follows links to modules.
    grid = JSON.parse(decode(await readFile(path)));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") fail("there is no such file. Check the path.");
    fail(error instanceof SyntaxError ? `it is not JSON (${message}).` : `${message}.`);
  }
  if (typeof grid !== "object" || grid === null || Array.isArray(grid)) {
    return fail('it must hold an object, such as { "load": [0.1, 0.2] }.');
  }
  if ("settings" in grid) fail('it is a manifest. Copy its "settings" into a file of their own.');
  if (!("shape" in grid)) return grid;
  const locate = (shape: unknown): unknown =>
    typeof shape === "string" && isShapePath(shape) ? resolve(dirname(path), shape) : shape;
  return { ...grid, shape: [grid.shape].flat().map(locate) as string[] };
}

/** Drops a byte-order mark. Windows PowerShell writes UTF-16. */
function decode(bytes: Uint8Array): string {
  const utf16 = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]];
  return new TextDecoder(utf16).decode(bytes);
}
