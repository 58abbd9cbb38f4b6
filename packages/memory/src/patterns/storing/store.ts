import type { Placement, Problem } from "@spikehedron/geometry";
import type { ResetWindow } from "@spikehedron/learning";
import { InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { createMemory } from "../create-memory.js";
import { design, type CheckOptions } from "./design.js";
import type { MemoryData } from "../memory-data.js";
import type { Memory } from "../memory.js";
import type { Relearn } from "../revisions.js";
import { StorageError } from "./storage-error.js";
import { tuneReset } from "./tune-reset.js";

/** Options of {@link store}. */
export interface StoreOptions extends CheckOptions {
  /** γ, or `"auto"` (the default) for a short seeded search inside the reset window. */
  readonly reset?: number | "auto";
  /** κ, the spikes per τ of an active neuron. By default 10, 20 or 30, rising with the load. */
  readonly rate?: number;
  /** A name for each pattern. */
  readonly labels?: readonly string[];
  /** Builds the network even if it cannot hold the patterns, to study how it fails. */
  readonly force?: boolean;
}

/**
 * Stores patterns, one a row, in a spiking network.
 * @throws {@link StorageError} if the shape and rule cannot hold them.
 */
export async function store(patterns: MatrixLike, options: StoreOptions = {}): Promise<Memory> {
  return storeWithout([], Matrix.from(patterns, "patterns"), options);
}

/** Stores other patterns with the same settings. */
export function relearnWith(options: StoreOptions): Relearn {
  return (patterns, { labels, dead, force = options.force }) =>
    storeWithout(dead, patterns, { ...options, labels, force });
}

async function storeWithout(
  dead: readonly number[],
  patterns: Matrix,
  options: StoreOptions,
): Promise<Memory> {
  checkOptions(options, patterns.rows);
  const { shape, rule, problems, placement, learned } = await design(patterns, {
    ...options,
    dead,
  });
  if (!placement || !learned || (problems.length > 0 && !options.force)) {
    throw new StorageError(problems);
  }
  const { seed = 0, reset: wanted = "auto" } = options;
  const rate =
    options.rate ?? defaultRate(patterns.rows / (shape.capacity?.(patterns.cols) ?? 1e9));
  const reset =
    wanted === "auto" ? (placement.reset ?? tuneReset(placement, learned, { rate, seed })) : wanted;
  const { inhibition, drive } = learned.wire({ reset, rate });
  const { left, right, sparse } = learned.decoders;
  const data: MemoryData = {
    ...describePlacement(placement),
    labels: options.labels ? [...options.labels] : null,
    shape: shape.name,
    rule: rule.name,
    decoders: { left, right, sparse },
    drive,
    reset,
    rate,
    inhibition,
    window: learned.window,
    residuals: learned.residuals,
    seed,
  };
  const warnings = [...problems, ...learned.warnings, ...outsideWindow(reset, learned.window)];
  return createMemory(data, relearnWith(options), warnings);
}

function checkOptions(
  { reset = "auto", rate, labels, seed = 0 }: StoreOptions,
  count: number,
): void {
  if (reset !== "auto") checkNumber('reset, unless it is "auto",', reset, { min: -1e3, max: 1e3 });
  if (rate !== undefined) checkNumber("rate", rate, { above: 0, max: 1e4 });
  checkNumber("seed", seed, { min: 0, integer: true });
  const isText = (label: unknown): boolean => typeof label === "string";
  if (labels && !(Array.isArray(labels) && labels.length === count && labels.every(isText))) {
    throw new InputError(`labels must be a list of ${count} strings, one for each pattern.`);
  }
}

/** A spike moves the voltages by 1/κ of the shape, and fuller memories leave less room for that. */
function defaultRate(shareOfCapacity: number): number {
  if (shareOfCapacity < 0.15) return 10;
  return shareOfCapacity < 0.55 ? 20 : 30;
}

function describePlacement({
  patterns,
  embedding,
  polytope,
  dead,
}: Placement): Pick<
  MemoryData,
  "patterns" | "alphabets" | "sites" | "encoders" | "thresholds" | "dead"
> {
  const alphabets = [...new Set(embedding.alphabets)].filter((alphabet) => alphabet !== null);
  const sites = Int32Array.from(embedding.alphabets, (a) => (a ? alphabets.indexOf(a) : -1));
  return { patterns, alphabets, sites, ...polytope, dead: Int32Array.from(dead) };
}

function outsideWindow(reset: number, { low, high }: ResetWindow): Problem[] {
  if (low >= high || (low < reset && reset < high)) return [];
  const effect = reset <= low ? "a few neurons may take over" : "silent neurons may fire";
  const message =
    `The reset ${reset} is outside the window from ${low.toFixed(2)} to ${high.toFixed(2)}, so ` +
    `${effect}. Choose one inside it, or "auto".`;
  return [{ code: "reset-outside-window", message, patterns: [] }];
}
