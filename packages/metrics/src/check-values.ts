import { checkLength, checkVector } from "@spikehedron/linalg/checks";

/** A copy of a list of finite numbers, of the given length if there is one. */
export function checkValues(
  name: string,
  values: ArrayLike<number>,
  length?: number,
): Float64Array {
  checkLength(name, values, length);
  return checkVector(name, values, values.length);
}
