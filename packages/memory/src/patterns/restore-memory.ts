import { createPolytope, Embedding, shapeFromName } from "@spikehedron/geometry";
import { createCodec } from "@spikehedron/geometry/internal";
import type { OnProgress, Shape } from "@spikehedron/geometry";
import { recurrentWeights, ruleFromName, type Rule } from "@spikehedron/learning";
import { InputError, LowRankMatrix, Matrix } from "@spikehedron/linalg";
import { checkNumber, checkLength, checkVector } from "@spikehedron/linalg/checks";
import type { Circuit } from "../circuits/circuit.js";
import { createCircuit } from "../circuits/create-circuit.js";
import { instant } from "../circuits/instant.js";
import { networkOf, paperPlan } from "../wiring/network-plan.js";
import type { WiredNetwork } from "../wiring/wired-network.js";
import { createMemory } from "./create-memory.js";
import type { MemoryData } from "./memory-data.js";
import type { Memory } from "./memory.js";
import type { Relearn } from "./revisions.js";
import type { WithAuto } from "./storing/design.js";
import { relearnWith } from "./storing/store.js";

/** The code that a memory's data cannot hold. Recall needs neither the shape nor the rule. */
export interface RestoreOptions {
  /** The shape for `add`, `forget` and `repair`, unless it is the same built-in one. */
  readonly shape?: Shape;
  /** The rule for `add`, `forget` and `repair`, unless it is the same built-in one. */
  readonly rule?: Rule;
  /** The circuit that the memory was stored with, unless it is a built-in one. */
  readonly circuit?: Circuit;
  /** Hears of the progress of `add`, `forget` and `repair`. */
  readonly onProgress?: OnProgress;
}

/**
 * Checks the data of a memory, and makes the memory again. It runs no code that the data names.
 * @example
 * ```ts
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { restoreMemory, store } from "@spikehedron/memory";
 *
 * const memory = await store(randomPatterns(cube(), { count: 3, length: 64 }));
 * const copy = restoreMemory(structuredClone(memory.toData()));
 * console.log(copy.recall(memory.patterns.row(2)).match); // → 2
 * ```
 */
export function restoreMemory(data: MemoryData, options?: RestoreOptions): Memory;
/** The same, where the shape may be `"auto"`. */
export function restoreMemory(data: MemoryData, options: WithAuto<RestoreOptions>): Memory;
export function restoreMemory(data: MemoryData, options: WithAuto<RestoreOptions> = {}): Memory {
  const { shape = data.choice === undefined ? undefined : "auto", rule, onProgress } = options;
  const circuit = circuitOf(data, options.circuit);
  checkData(data, circuit);
  const { settings } = data;
  const isRuleGiven = settings?.isRuleGiven ?? data.rule !== "optimized";
  const savedRule = (): Rule =>
    builtIn("rule", data.rule, (name) => ruleFromName(name, settings?.rule));
  const relearn: Relearn = (patterns, revision) =>
    relearnWith({
      shape: shape ?? builtIn("shape", data.shape, (name) => shapeFromName(name, settings?.shape)),
      rule: rule ?? (isRuleGiven ? savedRule() : undefined),
      continuous: wired.codec.extent !== undefined,
      onProgress,
      reset: settings?.isResetGiven ? data.reset : "auto",
      rate: (settings?.isRateGiven ?? true) ? data.rate : undefined,
      force: settings?.force,
      keyLength: settings?.keyLength,
      seed: data.seed,
      circuit,
    })(patterns, revision);
  const wired = wireAgain(data, circuit);
  const memory = createMemory(data, wired, relearn, []);
  Matrix.from(data.patterns)
    .toRows()
    .forEach((row, i) => wired.embedding.encode(row, `patterns[${i}]`));
  return memory;
}

/** The circuit that the data names: the given one, or else a built-in one. */
export function circuitOf({ circuit: saved }: MemoryData, given?: Circuit): Circuit {
  if (!saved) return instant;
  const circuit = given ?? createCircuit(saved.options);
  const isUnderstood = Object.entries(saved.options).every(
    ([name, value]) => value === undefined || name in circuit.options,
  );
  if (circuit.name === saved.name && isUnderstood) return circuit;
  throw new InputError(
    `The circuit ${JSON.stringify(saved.name)} is not built into this release. Upgrade ` +
      "spikehedron, or if the circuit is your own, pass it when restoring.",
    { code: "unknown-circuit" },
  );
}

function wireAgain(data: MemoryData, circuit: Circuit): WiredNetwork {
  const { drive, rate, reset, inhibition, dead, seed } = data;
  const embedding = new Embedding(Array.from(data.sites, (index) => data.alphabets[index] ?? null));
  const polytope = createPolytope(data);
  const codec = createCodec({ embedding, polytope, code: data.code });
  checkLength("A row of the encoders", polytope.encoders.row(0), codec.dimensions);
  const decoders = new LowRankMatrix(data.decoders);
  const weights = recurrentWeights(polytope.encoders, decoders, data);
  let plan = paperPlan({ weights, drive, decoders: codec.readoutOf(decoders), rate });
  if (data.circuit) {
    const { active, saved } = data.circuit;
    plan = circuit.wire(plan, { reset, inhibition, active, dead, seed, saved });
  }
  return { plan, network: networkOf(plan), embedding, codec, polytope, dead };
}

function builtIn<T>(kind: string, name: string, fromName: (name: string) => T): T {
  try {
    return fromName(name);
  } catch (cause) {
    const message = `To learn again, pass the ${kind} ${JSON.stringify(name)} when restoring.`;
    throw new InputError(`${message} It is not one of the built-in ones.`, { cause });
  }
}

/** The checks that the constructors of the parts do not make. */
function checkData(data: MemoryData, { maxFaces }: Circuit): void {
  const { patterns, encoders, decoders, window } = data;
  const count = checkNumber("The number of patterns", patterns.rows, { min: 1, integer: true });
  const neurons = checkNumber("The number of neurons", encoders.rows, { min: 1, max: maxFaces });
  if (data.circuit) checkNumber("active", data.circuit.active, { above: 0, max: neurons });
  checkNumber("The pattern length", patterns.cols, { min: 1, integer: true });
  checkNumber("rate", data.rate, { above: 0 });
  checkNumber("seed", data.seed, { min: 0, integer: true });
  checkVector("drive", data.drive, neurons);
  checkVector("residuals", data.residuals, count);
  checkLength("sites", data.sites, patterns.cols);
  if (data.code) checkLength("The code", { length: data.code.active.rows }, count);
  if (data.labels) checkLength("labels", data.labels, count);
  for (const site of data.sites) {
    checkNumber("A site's alphabet", site, { min: -1, max: data.alphabets.length - 1 });
  }
  for (const neuron of data.dead)
    checkNumber("A dead neuron", neuron, { min: 0, max: neurons - 1 });
  if (decoders.left.rows !== encoders.cols || decoders.right.cols !== neurons) {
    throw new InputError(`The decoders must be ${encoders.cols}×${neurons}, to fit the encoders.`);
  }
  if (Number.isNaN(window.low) || Number.isNaN(window.high)) {
    throw new InputError("The reset window must be two numbers.");
  }
}
