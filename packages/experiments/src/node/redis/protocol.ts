import { z } from "zod";
import { trialSchema } from "../folder/trial-schema.js";

/** One queue holds the jobs of all sweeps, so any worker serves any sweep. */
export const QUEUE = "spikehedron";

/** A job as it stands in Redis. It is checked like any other input. */
export const orderSchema = z.object({
  /** Names the inbox that the trials go to. */
  sweep: z.hex(),
  /** The text of the sweep's manifest. */
  manifest: z.string(),
  network: trialSchema.pick({
    ...({ rule: true, shape: true, neurons: true, load: true } as const),
    ...({ reset: true, rate: true, network: true } as const),
  }),
  trials: z.array(z.int().min(0)),
});
export type Order = z.infer<typeof orderSchema>;

/** What a worker sends back: a trial, or why it could not run a job. */
export const replySchema = z.union([trialSchema, z.object({ refusal: z.string() })]);
export type Reply = z.infer<typeof replySchema>;

/** The list where replies wait until the sweep has saved them. */
export function inboxOf(sweep: string): string {
  return `${QUEUE}:inbox:${sweep}`;
}

/** How long the replies to a stopped sweep are kept for it: a week. */
export const INBOX_SECONDS = 7 * 24 * 3600;
