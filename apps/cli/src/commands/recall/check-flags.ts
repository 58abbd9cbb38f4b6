import type { RecallFlags } from "./flags.js";
import { UsageError } from "../../usage-error.js";

type Flag = keyof RecallFlags;

/** Flags that would do nothing without one of some others. */
const NEEDS: readonly (readonly [Flag[], Flag[]])[] = [
  [
    ["pulseTime", "gain"],
    ["pulse", "sequence"],
  ],
  [["deadAt"], ["dead", "deadNeurons"]],
  [["recordVoltages", "recordRates"], ["record"]],
  [
    ["recordNeurons", "recordInterval"],
    ["record", "spikes", "picture"],
  ],
  [["tau"], ["spikes"]],
];

/** Refuses flags that contradict each other, or that would be ignored. */
export function checkFlags(flags: RecallFlags): void {
  const isGiven = (flag: Flag): boolean => flags[flag] !== undefined;
  for (const [dependents, needed] of NEEDS) {
    const stray = dependents.find(isGiven);
    if (stray && !needed.some(isGiven))
      refuse(`${dashed(stray)} needs ${needed.map(dashed).join(" or ")}.`);
  }
  const { method, noise, flip = 0, erase = 0 } = flags;
  if (method === "exact" && (isGiven("dt") || isGiven("ties"))) {
    refuse("--dt and --ties belong to Euler's method, so they cannot go with --method exact.");
  }
  if ((method === "clocked" || method === "rate") && isGiven("ties")) {
    refuse(`--ties belongs to Euler's method, so it cannot go with --method ${method}.`);
  }
  if (method === "exact" && noise) {
    refuse(
      "--method exact cannot simulate voltage noise. Leave out --noise, or use --method euler.",
    );
  }
  if (method === "rate" && flags.spikes) {
    refuse("--method rate has no spikes for --spikes to write. Use --record with --record-rates.");
  }
  if (flip + erase > 1) refuse("--flip and --erase must add up to 1 or less.");
  if (flags.show && flags.json) refuse("--show cannot go with --json.");
}

function dashed(flag: string): string {
  return `--${flag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function refuse(message: string): never {
  throw new UsageError(message);
}
