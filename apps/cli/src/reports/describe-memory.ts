import type { SavedMemory } from "@spikehedron/formats";
import type { ResetWindow } from "@spikehedron/learning";
import { counted, named, rounded } from "../terminal/wording.js";

/** What `--json` says of a memory. */
export function describeMemory(saved: Omit<SavedMemory, "version">): Record<string, unknown> {
  const { memory, convention, pairs = null } = saved;
  const { labels, symbols, shape, rule, reset, rate, inhibition, window } = memory;
  const { seed, dead, settings } = memory.toData();
  return {
    patterns: memory.patternCount,
    length: memory.patternLength,
    neurons: memory.network.size,
    dimensions: memory.polytope.encoders.cols,
    ...{ shape, rule, reset, rate, inhibition, window, seed, symbols, labels, convention, pairs },
    ...(settings?.rule.epochs !== undefined && { epochs: settings.rule.epochs }),
    circuit: memory.circuit.name,
    ...memory.circuit.options,
    continuous: Boolean(memory.continuous),
    choice: memory.choice ?? null,
    residuals: [...memory.residuals],
    dead: [...dead],
  };
}

/** The rule's name, with its passes if it makes any. */
export function formatRule(memory: SavedMemory["memory"]): string {
  const epochs = memory.toData().settings?.rule.epochs;
  return typeof epochs === "number" ? `${memory.rule} (${counted(epochs, "epoch")})` : memory.rule;
}

/** The resets at which the patterns are stable, as "from 1 to 2". */
export function formatWindow({ low, high }: ResetWindow): string {
  if (low >= high) return "nowhere";
  if (high === Infinity) return Number.isFinite(low) ? `above ${rounded(low)}` : "everywhere";
  return Number.isFinite(low)
    ? `from ${rounded(low)} to ${rounded(high)}`
    : `below ${rounded(high)}`;
}

/** Where the low end of the window comes from, unless that is all the patterns. */
export function formatSample({ sampled }: ResetWindow): string | null {
  return sampled === undefined ? null : `estimated from a sample of ${sampled} of the patterns`;
}

/** |D H − X| / |X|, in percent. */
export function formatResidual(residual: number): string {
  return `${(100 * residual).toFixed(2)}%`;
}

/** A table of each pattern's residual. */
export function formatResiduals(
  residuals: Float64Array,
  labels?: readonly string[] | null,
): string {
  const rows = [...residuals].map(
    (residual, i) => `${formatResidual(residual).padStart(8)}  ${named(i, labels)}`,
  );
  return ["residual  pattern", ...rows].join("\n");
}
