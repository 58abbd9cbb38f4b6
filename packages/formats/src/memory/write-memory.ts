import { checkLength } from "@spikehedron/linalg/checks";
import type { Memory, MemoryData } from "@spikehedron/memory";
import { product, type Arrays } from "../arrays/nd-array.js";
import { dense, scalar, sparse, text, texts, vector } from "../arrays/to-arrays.js";
import { writeNpz } from "../numpy/write-npz.js";
import { plainConvention, type Convention, type PairConventions } from "../patterns/convention.js";
import { FORMAT, VERSION } from "./version.js";

/**
 * A memory file: an npz of plain arrays, which `numpy.load` opens. The same memory always gives
 * the same bytes.
 * @param convention - The form that its patterns came in, from `readPatterns`.
 * @param pairs - If the patterns are key–value pairs, the forms of their two parts.
 */
export function writeMemory(
  memory: Memory,
  convention: Convention = plainConvention(memory.patterns.cols),
  pairs?: PairConventions,
): Uint8Array {
  const data = memory.toData();
  checkLength(
    "For this convention, a pattern",
    memory.patterns.row(0),
    product(convention.dimensions),
  );
  if (pairs) {
    const length = product(pairs.key.dimensions) + product(pairs.value.dimensions);
    checkLength("For these pairs, a pattern", memory.patterns.row(0), length);
  }
  return writeNpz({
    format: text(FORMAT),
    version: scalar(VERSION, "int32"),
    ...patternArrays(data),
    ...networkArrays(data),
    ...conventionArrays(convention),
    ...(pairs && conventionArrays(pairs.key, "key")),
    ...(pairs && conventionArrays(pairs.value, "value")),
  });
}

/** The patterns, and where they lie in latent space. */
export function patternArrays({ patterns, labels, alphabets, sites }: MemoryData): Arrays {
  const arrays: Arrays = {
    patterns: dense(patterns),
    labels: texts(labels ?? []),
    sites: vector(sites, "int32"),
    alphabets: scalar(alphabets.length, "int32"),
  };
  for (const [i, { symbols, points }] of alphabets.entries()) {
    arrays[`alphabet_${i}_symbols`] = vector(symbols);
    arrays[`alphabet_${i}_points`] = dense(points);
  }
  return arrays;
}

/** The shape, what was learned on it, and the parameters. */
export function networkArrays(data: MemoryData): Arrays {
  return {
    shape: text(data.shape),
    rule: text(data.rule),
    ...sparse("encoders", data.encoders),
    thresholds: vector(data.thresholds),
    decoders_left: dense(data.decoders.left),
    decoders_right: dense(data.decoders.right),
    ...sparse("decoders_sparse", data.decoders.sparse),
    drive: vector(data.drive),
    reset: scalar(data.reset),
    rate: scalar(data.rate),
    inhibition: scalar(data.inhibition),
    window: vector([data.window.low, data.window.high]),
    residuals: vector(data.residuals),
    seed: scalar(data.seed),
    dead: vector(data.dead, "int32"),
  };
}

/** The form that the user's patterns came in. */
export function conventionArrays(
  { dimensions, transposed, dtype, levels }: Convention,
  prefix = "user",
): Arrays {
  return {
    [`${prefix}_dimensions`]: vector(dimensions, "int32"),
    [`${prefix}_transposed`]: scalar(transposed, "bool"),
    [`${prefix}_dtype`]: text(dtype),
    [`${prefix}_levels`]: vector(levels ? [levels.low, levels.high, levels.threshold] : []),
    [`${prefix}_inverted`]: scalar(levels?.inverted ?? false, "bool"),
  };
}
