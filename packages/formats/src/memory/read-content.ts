import { InputError } from "@spikehedron/linalg";
import { checkLength, checkNumber, checkVector } from "@spikehedron/linalg/checks";
import type { CircuitData, MemoryData, StoreSettings } from "@spikehedron/memory";
import { DTYPE_NAMES } from "../arrays/dtype.js";
import { product } from "../arrays/nd-array.js";
import type { Convention, Levels, PairConventions } from "../patterns/convention.js";
import { readCode } from "./code-arrays.js";
import type { Fields } from "./fields.js";
import { readOptions } from "./plain-options.js";

/**
 * The content of a memory file. `restoreMemory` checks that its parts fit.
 * @param needs - The features that the file lists.
 */
export function readContent(
  fields: Fields,
  needs: readonly string[],
): {
  data: MemoryData;
  convention: Convention;
  pairs?: PairConventions;
} {
  const patterns = fields.dense("patterns");
  const labels = fields.texts("labels");
  const window = fields.vector("window");
  checkLength("window", window, 2);
  const alphabets = checkNumber("alphabets", fields.scalar("alphabets"), {
    min: 0,
    max: 2 ** 16,
    integer: true,
  });
  const data: MemoryData = {
    patterns,
    labels: labels.length > 0 ? labels : null,
    shape: fields.text("shape"),
    rule: fields.text("rule"),
    alphabets: Array.from({ length: alphabets }, (_, i) => ({
      symbols: [...fields.vector(`alphabet_${i}_symbols`)],
      points: fields.dense(`alphabet_${i}_points`),
    })),
    sites: fields.integers("sites"),
    encoders: fields.sparse("encoders"),
    thresholds: fields.vector("thresholds"),
    decoders: {
      left: fields.dense("decoders_left"),
      right: fields.dense("decoders_right"),
      sparse: fields.sparse("decoders_sparse"),
    },
    drive: fields.vector("drive"),
    reset: checkNumber("reset", fields.scalar("reset")),
    rate: fields.scalar("rate"),
    inhibition: checkNumber("inhibition", fields.scalar("inhibition")),
    window: {
      low: window[0],
      high: window[1],
      ...(fields.has("window_sampled") && {
        sampled: checkNumber("window_sampled", fields.scalar("window_sampled"), {
          min: 1,
          integer: true,
        }),
      }),
    },
    residuals: fields.vector("residuals"),
    seed: fields.scalar("seed"),
    dead: fields.integers("dead"),
    ...(fields.has("reset_given") && { settings: readSettings(fields) }),
    ...(needs.includes("circuit") && { circuit: readCircuit(fields) }),
    ...(needs.includes("code") && { code: readCode(fields) }),
    ...(fields.has("choice") && { choice: fields.text("choice") }),
  };
  const convention = readConvention(fields, "user");
  checkDimensions("user_dimensions", [convention], patterns.cols);
  if (!fields.has("key_dimensions")) return { data, convention };
  const [key, value] = [readConvention(fields, "key"), readConvention(fields, "value")];
  checkDimensions("key_dimensions and value_dimensions", [key, value], patterns.cols);
  return { data, convention, pairs: { key, value } };
}

function readSettings(fields: Fields): StoreSettings {
  return {
    shape: readOptions(fields, "shape_options"),
    rule: readOptions(fields, "rule_options"),
    isResetGiven: fields.scalar("reset_given") !== 0,
    isRateGiven: fields.scalar("rate_given") !== 0,
    ...(fields.has("rule_given") && { isRuleGiven: fields.scalar("rule_given") !== 0 }),
    force: fields.scalar("force") !== 0,
    ...(fields.has("key_length") && { keyLength: fields.scalar("key_length") }),
  };
}

function readCircuit(fields: Fields): CircuitData {
  return {
    name: fields.text("circuit"),
    options: readOptions(fields, "circuit_options"),
    active: fields.scalar("circuit_active"),
    saved: readOptions(fields, "circuit_saved"),
  };
}

/** Throws unless the conventions together have this many entries. */
export function checkDimensions(name: string, parts: readonly Convention[], length: number): void {
  const shapes = parts.map(({ dimensions }) => dimensions);
  const arePositive = shapes.every((shape) => shape.length > 0 && shape.every((size) => size > 0));
  if (arePositive && shapes.reduce((sum, shape) => sum + product(shape), 0) === length) return;
  throw new InputError(`${name} must multiply to the length of a pattern.`);
}

/** The form that `conventionArrays` wrote. */
export function readConvention(fields: Fields, prefix: string): Convention {
  const dtype = DTYPE_NAMES.find((name) => name === fields.text(`${prefix}_dtype`));
  if (!dtype) throw new InputError(`${prefix}_dtype must name a type of number.`);
  return {
    dimensions: [...fields.integers(`${prefix}_dimensions`)],
    transposed: fields.scalar(`${prefix}_transposed`) !== 0,
    dtype,
    levels: readLevels(fields, prefix),
    ...(fields.has(`${prefix}_range`) && { range: readRange(fields, `${prefix}_range`) }),
    ...(fields.has(`${prefix}_resized`) && { resized: fields.scalar(`${prefix}_resized`) !== 0 }),
  };
}

function readRange(fields: Fields, name: string): Convention["range"] {
  const [black, white] = checkVector(name, fields.vector(name), 2);
  return [black, checkNumber(`The higher of ${name}`, white, { above: black })];
}

function readLevels(fields: Fields, prefix: string): Levels | null {
  const name = `${prefix}_levels`;
  const values = fields.vector(name);
  if (values.length === 0) return null;
  const [low, high, threshold] = checkVector(name, values, 3);
  checkNumber(`The higher of ${name}`, high, { above: low });
  return { low, high, threshold, inverted: fields.scalar(`${prefix}_inverted`) !== 0 };
}
