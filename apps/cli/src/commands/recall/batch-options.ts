import type { BatchOptions } from "@spikehedron/memory";
import type { RecallFlags } from "./flags.js";
import type { Job } from "./job.js";
import { simulationOptions } from "./simulation-options.js";

/** How long each cue's turn lasts, and how long its pulse. */
export function pulseTiming(flags: RecallFlags): { period: number; duration: number } {
  return { period: flags.duration ?? 10, duration: flags.pulseTime ?? 3 };
}

/** What the flags ask of each cue. */
export function batchOptions({ flags, memory, answerStart }: Job): BatchOptions {
  const { flip, erase, move, cueNoise, seed, duration, pulseTime, gain } = flags;
  return {
    ...simulationOptions(flags, memory),
    ...{ flip, erase, move, cueNoise, seed, duration },
    keyLength: answerStart > 0 ? answerStart : undefined,
    pulse: flags.pulse || flags.sequence ? { duration: pulseTime, gain } : undefined,
  };
}
