import { InputError } from "@spikehedron/linalg";
import { checkLength } from "@spikehedron/linalg/checks";
import type { Memory, MemoryData } from "@spikehedron/memory";
import { product, type Arrays } from "../arrays/nd-array.js";
import { dense, scalar, sparse, text, texts, vector } from "../arrays/to-arrays.js";
import { concatenate, totalLength } from "../bytes/concatenate.js";
import { limits } from "../limits.js";
import { npzParts } from "../numpy/write-npz.js";
import { plainConvention, type Convention, type PairConventions } from "../patterns/convention.js";
import { codeArrays } from "./code-arrays.js";
import { optionArrays } from "./plain-options.js";
import { FORMAT, needsOf, VERSION } from "./version.js";

/**
 * A memory file: an npz of plain arrays, which `numpy.load` opens. The same memory always gives
 * the same bytes.
 * @param convention - The form that its patterns came in, from `readPatterns`.
 * @param pairs - If the patterns are key–value pairs, the forms of their two parts.
 * @example
 * ```ts
 * import { readMemory, writeMemory } from "@spikehedron/formats";
 * import { loadFile, saveFile } from "@spikehedron/formats/node";
 * import { cube, randomPatterns } from "@spikehedron/geometry";
 * import { store } from "@spikehedron/memory";
 *
 * const memory = await store(randomPatterns(cube(), { count: 3, length: 64 }));
 * await saveFile("memory.npz", writeMemory(memory));
 * const saved = await readMemory(await loadFile("memory.npz"));
 * console.log(saved.memory.network.size); // → 128
 * ```
 */
export function writeMemory(
  memory: Memory,
  convention: Convention = plainConvention(memory.patternLength),
  pairs?: PairConventions,
): Uint8Array {
  return concatenate(memoryParts(memory, convention, pairs));
}

/** A memory file in parts, most of which are views of the memory's own arrays. */
export function memoryParts(
  memory: Memory,
  convention: Convention = plainConvention(memory.patternLength),
  pairs?: PairConventions,
): Uint8Array[] {
  const data = memory.toData();
  const pattern = { length: memory.patternLength };
  checkLength("For this convention, a pattern", pattern, product(convention.dimensions));
  if (pairs) {
    const length = product(pairs.key.dimensions) + product(pairs.value.dimensions);
    checkLength("For these pairs, a pattern", pattern, length);
  }
  return packMemory(needsOf(data), {
    ...patternArrays(data),
    ...networkArrays(data),
    ...settingArrays(data),
    ...circuitArrays(data),
    ...(data.code && codeArrays(data.code)),
    ...(data.choice !== undefined && { choice: text(data.choice) }),
    ...conventionArrays(convention),
    ...(pairs && conventionArrays(pairs.key, "key")),
    ...(pairs && conventionArrays(pairs.value, "value")),
  });
}

/** The parts of a memory file that holds these arrays, and needs these features of its reader. */
export function packMemory(needs: readonly string[], arrays: Arrays): Uint8Array[] {
  const parts = npzParts({
    format: text(FORMAT),
    version: scalar(needs.length > 0 ? VERSION : 1, "int32"),
    ...(needs.length > 0 && { needs: texts(needs) }),
    ...arrays,
  });
  const size = totalLength(parts);
  if (size <= limits.fileBytes) return parts;
  throw new InputError(
    `The memory file would take ${(size / 2 ** 30).toFixed(2)} GiB, and one of more than ` +
      `${limits.fileBytes / 2 ** 30} GiB cannot be opened again. Store fewer or shorter patterns.`,
  );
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
    ...windowArrays(data.window),
    residuals: vector(data.residuals),
    seed: scalar(data.seed),
    dead: vector(data.dead, "int32"),
  };
}

function windowArrays({ low, high, sampled }: Memory["window"]): Arrays {
  return { window: vector([low, high]), ...(sampled && { window_sampled: scalar(sampled) }) };
}

/** What was asked of the store. */
function settingArrays({ settings }: MemoryData): Arrays {
  if (!settings) return {};
  return {
    ...optionArrays("shape_options", settings.shape),
    ...optionArrays("rule_options", settings.rule),
    reset_given: scalar(settings.isResetGiven, "bool"),
    rate_given: scalar(settings.isRateGiven, "bool"),
    ...(settings.isRuleGiven !== undefined && { rule_given: scalar(settings.isRuleGiven, "bool") }),
    force: scalar(settings.force, "bool"),
    ...(settings.keyLength !== undefined && { key_length: scalar(settings.keyLength, "int32") }),
  };
}

/** What builds the circuit's network from the paper's. */
function circuitArrays({ circuit }: MemoryData): Arrays {
  if (!circuit) return {};
  return {
    circuit: text(circuit.name),
    circuit_active: scalar(circuit.active),
    ...optionArrays("circuit_options", circuit.options),
    ...optionArrays("circuit_saved", circuit.saved),
  };
}

/** The form that the user's patterns came in. */
export function conventionArrays(
  { dimensions, transposed, dtype, levels, range, resized }: Convention,
  prefix = "user",
): Arrays {
  return {
    [`${prefix}_dimensions`]: vector(dimensions, "int32"),
    [`${prefix}_transposed`]: scalar(transposed, "bool"),
    [`${prefix}_dtype`]: text(dtype),
    [`${prefix}_levels`]: vector(levels ? [levels.low, levels.high, levels.threshold] : []),
    [`${prefix}_inverted`]: scalar(levels?.inverted ?? false, "bool"),
    ...(range && { [`${prefix}_range`]: vector(range) }),
    ...(resized && { [`${prefix}_resized`]: scalar(true, "bool") }),
  };
}
