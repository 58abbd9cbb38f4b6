import { shapeFromName, type Problem } from "@spikehedron/geometry";
import { ruleFromName } from "@spikehedron/learning";
import { InputError } from "@spikehedron/linalg";
import { check, StorageError, store, type Memory } from "@spikehedron/memory";
import type { StoreSettings } from "./settings.js";

/** τ_s, in τ. */
const SYNAPSE = 0.25;

/** How a store went, for the page. */
export interface StoreReport {
  /** N, or 0 if nothing was stored. */
  readonly neurons: number;
  /** Why nothing was stored, or else what may go wrong. */
  readonly problems: readonly Problem[];
  /** A shape that does hold the patterns. */
  readonly suggestion: string | null;
  /** Which shape was chosen for gray pictures, and why. */
  readonly choice?: string | null;
}

/** Stores a gallery, or finds out why it cannot be stored. */
export async function tryStore(
  settings: StoreSettings,
): Promise<{ memory?: Memory; report: StoreReport }> {
  const { circuit = "instant", delay } = settings;
  const { pictures, isGray } = settings.patterns;
  const patterns = pictures.map(({ pixels }) => pixels);
  const labels = pictures.some(({ label }) => label) ? pictures.map((p) => p.label) : undefined;
  const options = {
    ...(isGray
      ? { continuous: true }
      : { rule: ruleFromName(settings.rule), shape: shapeFromName(settings.shape) }),
    ...(circuit !== "instant" && { synapse: SYNAPSE, delay, copies: circuit }),
  };
  const empty: StoreReport = { neurons: 0, problems: [], suggestion: null };
  if (patterns.length === 0) return { report: empty };
  try {
    const memory = await store(patterns, { ...options, labels });
    const { network, warnings: problems, choice } = memory;
    return { memory, report: { ...empty, neurons: network.size, problems, choice } };
  } catch (error) {
    if (error instanceof StorageError) {
      const { suggestion } = await check(patterns, options);
      return { report: { ...empty, problems: error.problems, suggestion } };
    }
    if (!(error instanceof InputError)) throw error;
    const problem = { code: "refused", message: error.message, patterns: [] };
    return { report: { ...empty, problems: [problem] } };
  }
}
