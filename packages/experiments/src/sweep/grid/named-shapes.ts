import { cube, shapeFromName, type Shape } from "@spikehedron/geometry";

/** The value of the `rule` axis that leaves the rule to each shape. */
export const OWN_RULE = "own";

/** The value of the `shape` axis that lets each network choose its shape. */
export const AUTO_SHAPE = "auto";

/** Shapes of the user's own, by the names that a grid gives them. */
export type NamedShapes = Readonly<Record<string, Shape>>;

/** The shape that draws and sizes the patterns of a name. For `auto` that is the cube. */
export function shapeOf(name: string, shapes: NamedShapes = {}): Shape {
  if (Object.hasOwn(shapes, name)) return shapes[name];
  return name === AUTO_SHAPE ? cube() : shapeFromName(name);
}

/** The rule that all of these shapes take, or `own` if they differ. */
export function defaultRule(names: readonly string[], shapes: NamedShapes): string {
  const rules = new Set(
    names.map((name) =>
      name === AUTO_SHAPE ? OWN_RULE : (shapeOf(name, shapes).rule ?? "optimized"),
    ),
  );
  return rules.size === 1 ? [...rules][0] : OWN_RULE;
}
