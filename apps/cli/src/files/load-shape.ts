import type { Shape } from "@spikehedron/geometry";
import { isShapePath, loadShape } from "@spikehedron/geometry/node";
import { UsageError } from "../usage-error.js";

/** The shape that `--shape` names. A name that no shape has is wrong usage. */
export function shapeOfFlag(flag = "cube"): Promise<Shape> {
  return loadShape(flag).catch((error: Error) => {
    if (isShapePath(flag)) throw error;
    const hint = flag.includes(":") ? "" : " A path needs a slash: ./my-shape.js.";
    throw new UsageError(`--shape: ${error.message}${hint}`);
  });
}
