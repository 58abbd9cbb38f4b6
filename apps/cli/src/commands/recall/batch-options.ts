import type { BatchOptions } from "@spikehedron/memory";
import { usualPulse } from "@spikehedron/memory/internal";
import { UsageError } from "../../usage-error.js";
import type { Job } from "./job.js";
import { simulationOptions } from "./simulation-options.js";

/** How long each cue's turn lasts, and how long its pulse. */
export function pulseTiming({ flags, memory }: Job): { period: number; duration: number } {
  const usual = usualPulse(memory.plan);
  return { period: flags.duration ?? usual.turn, duration: flags.pulseTime ?? usual.duration };
}

/** Refuses pulses that would overlap. Their usual times depend on the memory. */
export function checkPulses(job: Job): void {
  const { period, duration } = pulseTiming(job);
  if (!job.flags.sequence || duration <= period) return;
  throw new UsageError(
    `Pulses of ${duration}τ, ${period}τ apart, overlap. Lower --pulse-time, or raise --duration.`,
  );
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
