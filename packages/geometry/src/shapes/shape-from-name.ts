import { InputError } from "@spikehedron/linalg";
import type { PlainOptions } from "../plain-options.js";
import type { Shape } from "../shape.js";
import { cube } from "./cube.js";
import { facets } from "./facets.js";
import { fitted } from "./fitted/fitted.js";
import { orthant } from "./orthant.js";
import { polygons } from "./polygons.js";
import { sparse } from "./sparse/sparse.js";

/**
 * Reads `cube`, `polygons:Q`, `fitted`, `fitted:N`, `facets`, `orthant`, `sparse` or `sparse:N`. It
 * never loads code.
 */
export function shapeFromName(name: string): Shape;
/** Makes a built-in shape again from its `name` and its `options`. */
export function shapeFromName(name: string, options: PlainOptions | undefined): Shape;
export function shapeFromName(name: string, options?: PlainOptions): Shape {
  const [, kind, digits] = /^([a-z]+)(?::(\d+))?$/.exec(name) ?? [];
  const size = digits === undefined ? undefined : Number(digits);
  if (name === "cube") return cube();
  if (name === "facets") return facets();
  if (name === "orthant") return orthant();
  if (kind === "sparse") return sparse({ ...options, neurons: size });
  if (kind === "fitted") return fitted({ ...options, neurons: size });
  if (kind === "polygons" && size !== undefined) return polygons(size);
  throw new InputError(
    `There is no shape named ${JSON.stringify(name)}. ` +
      `Choose cube, polygons:Q (such as polygons:5), fitted, fitted:N, facets, orthant, sparse or sparse:N.`,
  );
}
