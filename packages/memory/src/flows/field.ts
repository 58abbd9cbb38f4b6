import { addScaled, dot, InputError, norm } from "@spikehedron/linalg";
import { describePoint } from "./manifold.js";

/** The velocity at a point of the manifold, per τ. It may depend linearly on the inputs. */
export type Field = (point: number[], input: number[]) => ArrayLike<number>;

/** The velocity along the manifold: the field without its part along the normal. */
export function tangentVelocity(
  field: Field,
  { point, normal }: { readonly point: Float64Array; readonly normal: Float64Array },
  input: readonly number[],
): Float64Array {
  const velocity = evaluate(field, point, input);
  if (input.length > 0) checkLinear(field, point, input, velocity);
  addScaled(velocity, -dot(velocity, normal) / dot(normal, normal), normal);
  return velocity;
}

function evaluate(field: Field, point: Float64Array, input: readonly number[]): Float64Array {
  const result = field([...point], [...input]);
  const refuse = (demand: string, found: string): never => {
    const hint = field.length > 1 && input.length === 0 ? " It takes input: set inputLimits." : "";
    throw badField(`return ${demand}, but returns ${found} at ${describePoint(point)}.${hint}`);
  };
  const demand = `a list of ${point.length} numbers, one per dimension`;
  if (typeof result !== "object" || typeof result?.length !== "number") {
    refuse(demand, result === undefined ? "undefined" : `a value of type ${typeof result}`);
  }
  if (result.length !== point.length) refuse(demand, `a list of ${result.length}`);
  const values = Array.from(result);
  if (!values.every(Number.isFinite))
    refuse("finite numbers", `[${values.map(String).join(", ")}]`);
  return new Float64Array(values);
}

/** The network mixes the velocities at the limits of the inputs, so nothing else can come out. */
function checkLinear(
  field: Field,
  point: Float64Array,
  input: readonly number[],
  atLimit: Float64Array,
): void {
  const scaled = (share: number): number[] => input.map((value) => share * value);
  const atZero = evaluate(field, point, scaled(0));
  const excess = evaluate(field, point, scaled(0.4));
  addScaled(excess, -0.6, atZero);
  addScaled(excess, -0.4, atLimit);
  if (norm(excess) <= 1e-6 * (1 + norm(atLimit))) return;
  throw badField(
    `be linear in its input, as f(point) + input · g(point) is, but is not at ${describePoint(point)}. ` +
      "Apply the other function to the input before you give it.",
  );
}

function badField(demand: string): InputError {
  return new InputError(`field must ${demand}`, { parameter: "field" });
}
