import { shapeFromName, type Shape } from "@spikehedron/geometry";
import { ruleFromName, type Rule } from "@spikehedron/learning";
import { InputError } from "@spikehedron/linalg";
import { checkLength, checkNumber, checkVector } from "@spikehedron/linalg/checks";
import { MAX_NEURONS } from "./storing/check-size.js";
import { createMemory } from "./create-memory.js";
import type { MemoryData } from "./memory-data.js";
import type { Memory } from "./memory.js";
import type { Relearn } from "./revisions.js";
import { relearnWith } from "./storing/store.js";

/** What `add`, `forget` and `repair` need of a restored memory. Recall needs neither. */
export interface RestoreOptions {
  /** The shape, unless it is a built-in one. */
  readonly shape?: Shape;
  /** The rule, unless it is a built-in one with no options. */
  readonly rule?: Rule;
}

/** Checks the data of a memory, and makes the memory again. It runs no code of a shape or rule. */
export function restoreMemory(data: MemoryData, options: RestoreOptions = {}): Memory {
  checkData(data);
  const relearn: Relearn = (patterns, revision) => {
    const shape = options.shape ?? builtIn("shape", data.shape, shapeFromName);
    const rule = options.rule ?? builtIn("rule", data.rule, ruleFromName);
    return relearnWith({ shape, rule, rate: data.rate, seed: data.seed })(patterns, revision);
  };
  const memory = createMemory(data, relearn, []);
  checkLength("A row of the encoders", memory.polytope.encoders.row(0), memory.points.cols);
  return memory;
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
function checkData(data: MemoryData): void {
  const { patterns, encoders, decoders, window } = data;
  const count = checkNumber("The number of patterns", patterns.rows, { min: 1, integer: true });
  const neurons = checkNumber("The number of neurons", encoders.rows, { min: 1, max: MAX_NEURONS });
  checkNumber("The pattern length", patterns.cols, { min: 1, integer: true });
  checkNumber("rate", data.rate, { above: 0 });
  checkNumber("seed", data.seed, { min: 0, integer: true });
  checkVector("drive", data.drive, neurons);
  checkVector("residuals", data.residuals, count);
  checkLength("sites", data.sites, patterns.cols);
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
