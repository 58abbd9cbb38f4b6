import { lengthForNeurons, type Shape } from "@spikehedron/geometry";
import { checkGrid } from "./grid/check-grid.js";
import type { SweepGrid } from "./grid/grid.js";
import { shapeOf } from "./grid/named-shapes.js";
import { planNetworks, planTrials } from "./plan.js";
import { runJob } from "./run-job.js";
import type { SweepTrial } from "./trial.js";

/** Options of {@link runTrials}. */
export interface TrialOptions {
  /** Shapes of your own, under the names that the grid gives them. */
  readonly shapes?: Readonly<Record<string, Shape>>;
}

/**
 * Runs a sweep in the calling thread, network by network, and yields each trial as it ends. Leave
 * the loop to stop it. The trials are those that `runSweep` gives on Node.
 * @example
 * ```ts
 * import { runTrials } from "@spikehedron/experiments";
 *
 * for await (const trial of runTrials({ neurons: 100, load: 0.05, flip: 0.1, trials: 2 })) {
 *   if (!trial.control) console.log(trial.outcome); // → recalled
 * }
 * ```
 */
export async function* runTrials(
  grid: SweepGrid,
  { shapes = {} }: TrialOptions = {},
): AsyncGenerator<SweepTrial> {
  const settings = checkGrid(grid, shapes);
  for (const name of settings.shape) lengthForNeurons(shapeOf(name, shapes), settings.neurons[0]);
  for (const network of planNetworks(settings)) {
    const trials = [...planTrials(settings, network).keys()];
    yield* runJob({ settings, network, trials }, shapeOf(network.shape, shapes));
  }
}
