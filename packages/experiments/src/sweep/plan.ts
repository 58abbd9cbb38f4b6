import type { SweepSettings } from "./grid/grid.js";
import { AXES, CUE_AXES, NETWORK_AXES, SWITCHED_OFF } from "./grid/point.js";
import type { Axis, NetworkPoint, SweepPoint } from "./grid/point.js";
import type { TrialCoordinates } from "./trial.js";

/** One network of a sweep. */
export interface PlannedNetwork extends NetworkPoint {
  readonly network: number;
}

/** The unit of work: a network, built once, and the trials to run on it. */
export interface Job {
  readonly settings: SweepSettings;
  readonly network: PlannedNetwork;
  /** Positions in the network's {@link planTrials}. */
  readonly trials: readonly number[];
}

/** p = load · N, and at least 1. */
export function patternCount({ neurons, load }: Pick<NetworkPoint, "neurons" | "load">): number {
  return Math.max(1, Math.round(load * neurons));
}

/** The number of rows in a finished sweep, controls included. */
export function trialCount(settings: SweepSettings): number {
  return gridSize(settings) + gridSize(controlGrid(settings));
}

/** Every network, in the order of the rows. */
export function planNetworks(settings: SweepSettings): PlannedNetwork[] {
  return combinations(settings, NETWORK_AXES).flatMap((point) =>
    Array.from({ length: settings.networks }, (_, network) => ({ ...point, network })),
  );
}

/** The trials of one network. The networks of a point take its trials in turn. */
export function planTrials(
  settings: SweepSettings,
  { network, ...point }: PlannedNetwork,
): TrialCoordinates[] {
  const trials: TrialCoordinates[] = [];
  for (const control of [false, true]) {
    const grid = control ? controlGrid(settings) : settings;
    for (const cue of combinations(grid, CUE_AXES)) {
      for (let trial = network; trial < grid.trials; trial += grid.networks) {
        trials.push({ ...point, ...cue, control, trial });
      }
    }
  }
  return trials;
}

/** The place of a trial among the sorted rows, controls last, or −1 if the sweep has no such trial. */
export function trialIndex(settings: SweepSettings, coordinates: TrialCoordinates): number {
  const { control, trial } = coordinates;
  const grid = control ? controlGrid(settings) : settings;
  let point = 0;
  for (const axis of AXES) {
    const values = valuesOn(grid, axis);
    const position = values.indexOf(coordinates[axis]);
    if (position < 0) return -1;
    point = point * values.length + position;
  }
  if (trial >= grid.trials) return -1;
  return (control ? gridSize(settings) : 0) + point * grid.trials + trial;
}

/** Controls run under every perturbation, but their cues are clean. */
function controlGrid(settings: SweepSettings): SweepSettings {
  return { ...settings, flip: [0], erase: [0], trials: settings.controls };
}

function gridSize(settings: SweepSettings): number {
  return AXES.reduce((size, axis) => size * valuesOn(settings, axis).length, settings.trials);
}

/** Settings that are older than an axis have it switched off. */
function valuesOn(settings: SweepSettings, axis: Axis): readonly unknown[] {
  return settings[axis] ?? [SWITCHED_OFF[axis as keyof typeof SWITCHED_OFF]];
}

/** Every combination of the values on these axes. */
export function combinations<A extends Axis>(
  settings: SweepSettings,
  axes: readonly A[],
): Pick<SweepPoint, A>[] {
  let points: object[] = [{}];
  for (const axis of axes) {
    points = points.flatMap((point) =>
      valuesOn(settings, axis).map((value) => ({ ...point, [axis]: value })),
    );
  }
  return points as Pick<SweepPoint, A>[];
}
