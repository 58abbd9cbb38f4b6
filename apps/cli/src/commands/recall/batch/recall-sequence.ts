import { sequence, type Run } from "@spikehedron/dynamics";
import type { Memory, StartOptions } from "@spikehedron/memory";
import type { RecallFlags } from "../flags.js";
import { timeRecall, type Result } from "../../../reports/recall-result.js";

/** The results of one run of a network, and what it recorded. */
export interface Trial {
  readonly results: readonly Result[];
  readonly run: Run;
}

/** How long each cue's turn lasts, and how long its pulse. */
export function pulseTiming(flags: RecallFlags): { period: number; duration: number } {
  return { period: flags.duration ?? 10, duration: flags.pulseTime ?? 3 };
}

/** Gives cues as input pulses to one network that starts at rest, and reads it after each turn. */
export function recallSequence(
  memory: Memory,
  cues: readonly Float64Array[],
  flags: RecallFlags,
  options: StartOptions,
): Trial {
  const { period, duration } = pulseTiming(flags);
  const inputs = cues.map((cue) => memory.cueInput(cue, flags.gain));
  const stimuli = [sequence({ inputs, duration, gap: Math.max(0, period - duration) })];
  const live = memory.start(null, { ...options, stimuli });
  let earlierSpikes = 0;
  const results = cues.map((cue) => {
    const { result } = timeRecall(cue, () => {
      live.advance(period);
      return live.read();
    });
    const spikes = result.spikes - earlierSpikes;
    earlierSpikes = result.spikes;
    return { ...result, spikes, duration: period };
  });
  return { results, run: live.read().run };
}
