import { z } from "zod";
import { SWITCHED_OFF as OFF } from "../../sweep/grid/point.js";
import type { SweepTrial } from "../../sweep/trial.js";

const number = z.number();
const count = z.int().min(0);
const numberOrAuto = z.union([number, z.literal("auto")]);

/**
 * A trial as it is read from a file or from Redis, in the order of the columns. A column that is
 * added later needs a `.default()`, so that older folders still open.
 */
export const trialSchema = z.object({
  ...{ rule: z.string(), shape: z.string(), neurons: count, load: number },
  ...{ reset: numberOrAuto, rate: numberOrAuto, epochs: count.default(OFF.epochs) },
  ...{ synapse: number.default(OFF.synapse), synapseDelay: number.default(OFF.synapseDelay) },
  ...{ copies: count.default(OFF.copies), dale: z.boolean().default(OFF.dale) },
  ...{ flip: number, erase: number },
  ...{ noise: number, refractory: number, delay: number, failure: number },
  ...{ weightNoise: number, weightBits: count, dead: number, deadAt: number },
  engine: z.enum(["spikes", "rate"]).default(OFF.engine),
  ...{ control: z.boolean(), trial: count, network: count, seed: count },
  ...{ length: count, patterns: count, usedNeurons: count.nullable() },
  ...{ usedReset: number.nullable(), usedRate: number.nullable() },
  ...{ windowLow: number.nullable(), windowHigh: number.nullable(), target: count.nullable() },
  outcome: z.enum([
    ...(["recalled", "other", "inverse", "mixture", "unsettled"] as const),
    ...(["held", "unstorable", "runaway", "skipped"] as const),
  ]),
  ...{ overlap: number.nullable(), wrongBits: count.nullable(), spikes: count.nullable() },
  ...{ duration: number.nullable(), method: z.enum(["exact", "euler"]).nullable() },
  problems: z.string().nullable(),
}) satisfies z.ZodType<SweepTrial>;

export const TRIAL_COLUMNS = Object.keys(trialSchema.shape);
