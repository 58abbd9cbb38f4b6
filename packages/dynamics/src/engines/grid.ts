/** A time within this share of a step from the grid is on it: 3 × 0.1 is not quite 0.3. */
const GRID_TOLERANCE = 1e-5;

/** The index of the first step that begins at or after `time`. */
export function firstStepFrom(time: number, dt: number): number {
  return Math.max(0, Math.ceil(time / dt - GRID_TOLERANCE));
}

/** The index of the step in which `time` lies. */
export function stepAt(time: number, dt: number): number {
  return Math.floor(time / dt + GRID_TOLERANCE);
}

/** Whether `time` is a whole number of steps. */
export function isOnGrid(time: number, dt: number): boolean {
  return firstStepFrom(time, dt) === stepAt(time, dt);
}
