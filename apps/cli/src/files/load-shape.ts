import type { Shape } from "@spikehedron/geometry";
import { loadShape } from "@spikehedron/geometry/node";
import { isShapePath } from "@spikehedron/geometry/internal";
import { UsageError } from "../usage-error.js";

/** The shape that `--shape` names. A name that no shape has is wrong usage. */
export function shapeOfFlag(flag: string): Promise<Shape> {
  return loadShape(flag).catch((error: Error) => {
    if (isShapePath(flag)) throw error;
    const hint = flag.includes(":")
      ? ""
      : " A path needs a slash: ./my-shape.js. With auto, the patterns choose.";
    throw new UsageError(`--shape: ${error.message}${hint}`);
  });
}

/** The same, where the flag may be left out or be `auto`. */
export async function shapeOrAuto(flag?: string): Promise<Shape | "auto" | undefined> {
  return flag === undefined || flag === "auto" ? flag : shapeOfFlag(flag);
}
