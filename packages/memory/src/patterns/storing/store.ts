import type { Placement, Problem } from "@spikehedron/geometry";
import type { ResetWindow } from "@spikehedron/learning";
import { InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { instant } from "../../circuits/instant.js";
import { createMemory } from "../create-memory.js";
import { designFor } from "../choosing/choose-shape.js";
import type { CheckOptions, WithAuto } from "./design.js";
import type { MemoryData } from "../memory-data.js";
import type { Memory } from "../memory.js";
import type { Relearn } from "../revisions.js";
import { StorageError } from "./storage-error.js";
import { tune } from "../tuning/tune.js";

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
 * Stores patterns, one per row, in a spiking network.
 * @throws {@link StorageError} if the shape, rule and circuit cannot hold them.
 * @example
 * ```ts
 * import { store } from "@spikehedron/memory";
 *
 * const memory = await store([
 *   [-1, 1, -1, 1, -1, 1, -1, 1, -1, 1],
 *   [1, 1, 1, 1, 1, -1, -1, -1, -1, -1],
 * ]);
 * console.log(memory.recall([1, 1, -1, 1, -1, 1, -1, 1, -1, 1]).match); // → 0
 * ```
 */
export function store(patterns: MatrixLike, options?: StoreOptions): Promise<Memory>;
/** The same, where the shape may be `"auto"`. */
export function store(patterns: MatrixLike, options: WithAuto<StoreOptions>): Promise<Memory>;
export async function store(
  patterns: MatrixLike,
  options: WithAuto<StoreOptions> = {},
): Promise<Memory> {
  const matrix = Matrix.from(patterns, "patterns");
  return relearnWith({ ...options })(matrix, { labels: options.labels, dead: [] });
}

/** Stores any patterns with these settings. */
export function relearnWith(options: WithAuto<StoreOptions>): Relearn {
  const relearn: Relearn = async (patterns, { changes, ...revision }) => {
    if (changes) return relearnWith({ ...options, ...changes })(patterns, revision);
    const { labels: givenLabels, dead, force: isForcedOnce, earlier } = revision;
    checkOptions({ ...options, labels: givenLabels }, patterns.rows);
    const labels = givenLabels ? [...givenLabels] : null;
    const force = Boolean(options.force || isForcedOnce);
    const { seed = 0, onProgress } = options;
    const given = {
      reset: options.reset === "auto" ? undefined : options.reset,
      rate: options.rate,
    };
    const designed = await designFor(patterns, { ...options, ...given, force, dead, earlier });
    const { shape, rule, circuit, problems, placement, learned, choice } = designed;
    if (!placement || !learned || (problems.length > 0 && !force)) {
      throw new StorageError(problems, { choice });
    }

    const tuned =
      designed.tuned ?? tune({ ...designed, placement, learned }, { ...given, seed, onProgress });
    if (tuned.problems.length > 0 && !force) throw new StorageError(tuned.problems);

    const { reset, rate, inhibition, drive, active, wired } = tuned;
    const { window, residuals } = learned;
    const { left, right, sparse } = learned.decoders;
    const data: MemoryData = {
      ...describePlacement(placement),
      ...{ labels, shape: shape.name, rule: rule.name, decoders: { left, right, sparse } },
      ...{ drive, reset, rate, inhibition, window, residuals, seed },
      ...(circuit !== instant && {
        circuit: {
          name: circuit.name,
          options: circuit.options,
          active,
          saved: wired.plan.saved ?? {},
        },
      }),
      ...(placement.code && { code: placement.code }),
      ...(choice !== undefined && { choice }),
      settings: {
        shape: { ...shape.options },
        rule: { ...rule.options },
        isResetGiven: given.reset !== undefined,
        isRateGiven: given.rate !== undefined,
        isRuleGiven: options.rule !== undefined,
        force: Boolean(options.force),
        ...(options.keyLength !== undefined && { keyLength: options.keyLength }),
      },
    };
    return createMemory(data, wired, relearn, [
      ...[...problems, ...tuned.problems, ...learned.warnings, ...tuned.warnings],
      ...(given.reset === undefined ? [] : outsideWindow(reset, window)),
    ]);
  };
  return relearn;
}

function checkOptions(
  { reset = "auto", rate, labels, seed = 0 }: WithAuto<StoreOptions>,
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
  const sites = new Int32Array(embedding.alphabets.map((a) => (a ? alphabets.indexOf(a) : -1)));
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
