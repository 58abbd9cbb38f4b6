/** A point or a direction in the latent plane. */
export type Vector = readonly [number, number];

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1]];
export const times = (factor: number, a: Vector): Vector => [factor * a[0], factor * a[1]];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1];

/** The unit vector at an angle in degrees, counterclockwise from the first axis. */
export function direction(degrees: number): Vector {
  return [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
}

export function degreesOf([x, y]: Vector): number {
  return (Math.atan2(y, x) * 180) / Math.PI;
}
