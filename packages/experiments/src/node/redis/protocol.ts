import { createHash } from "node:crypto";
import { z } from "zod";
import { NETWORK_AXES } from "../../sweep/grid/point.js";
import type { SweepTrial } from "../../sweep/trial.js";
import { trialSchema } from "../folder/trial-schema.js";
import { release } from "../release.js";
import type { ShapeModules } from "../shapes/shape-modules.js";

/**
 * A queue holds the jobs that need the same code: one release, and one shape module or none. A
 * worker looks only into the queues whose code it has, so it never takes a job that it cannot run.
 */
export function queueOf(shape: string, modules: ShapeModules): string {
  const module = modules.get(shape);
  const code = module ? [shape, module.sha256, module.imports] : [];
  return `spikehedron-${digest(JSON.stringify([release(), ...code]))}`;
}

/** The key that exists while a queue has a worker, even one that is busy with other queues. */
export function presenceOf(queue: string): string {
  return `spikehedron:served:${queue}`;
}

const networkAxes = Object.fromEntries(NETWORK_AXES.map((axis) => [axis, true])) as {
  [Axis in (typeof NETWORK_AXES)[number]]: true;
};

/** A job as it stands in Redis. It is checked like any other input. */
export const orderSchema = z.object({
  /** Names the inbox that the trials go to. */
  sweep: z.hex(),
  /** The text of the sweep's manifest. */
  manifest: z.string(),
  network: trialSchema.pick({ ...networkAxes, network: true }),
  trials: z.array(z.int().min(0)),
});
export type Order = z.input<typeof orderSchema>;

/** What a worker sends back: a trial, or why it could not run a job. */
export const replySchema = z.union([trialSchema, z.object({ refusal: z.string() })]);
export type Reply = SweepTrial | { readonly refusal: string };

/** The list where replies wait until the sweep has saved them. */
export function inboxOf(sweep: string): string {
  return `spikehedron:inbox:${sweep}`;
}

/** How long the replies to a stopped sweep are kept for it: a week. */
export const INBOX_SECONDS = 7 * 24 * 3600;

/** A short name for a text. */
export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 24);
}
