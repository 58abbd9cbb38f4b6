import { InputError } from "@spikehedron/linalg";
import { checkLength, checkNumber, checkVector } from "@spikehedron/linalg/checks";
import type { MemoryData } from "@spikehedron/memory";
import { DTYPE_NAMES } from "../arrays/dtype.js";
import { product } from "../arrays/nd-array.js";
import type { Convention, Levels } from "../patterns/convention.js";
import type { Fields } from "./fields.js";

/** The content of a memory file of version 1. `restoreMemory` checks that its parts fit. */
export function readVersion1(fields: Fields): { data: MemoryData; convention: Convention } {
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
    window: { low: window[0], high: window[1] },
    residuals: fields.vector("residuals"),
    seed: fields.scalar("seed"),
    dead: fields.integers("dead"),
  };
  return { data, convention: readConvention(fields, patterns.cols) };
}

function readConvention(fields: Fields, length: number): Convention {
  const dimensions = [...fields.integers("user_dimensions")];
  if (
    dimensions.length === 0 ||
    dimensions.some((size) => size < 1) ||
    product(dimensions) !== length
  ) {
    throw new InputError("user_dimensions must multiply to the length of a pattern.");
  }
  const dtype = DTYPE_NAMES.find((name) => name === fields.text("user_dtype"));
  if (!dtype) throw new InputError("user_dtype must name a type of number.");
  return {
    dimensions,
    transposed: fields.scalar("user_transposed") !== 0,
    dtype,
    levels: readLevels(fields),
  };
}

function readLevels(fields: Fields): Levels | null {
  const values = fields.vector("user_levels");
  if (values.length === 0) return null;
  const [low, high, threshold] = checkVector("user_levels", values, 3);
  checkNumber("The higher of user_levels", high, { above: low });
  return { low, high, threshold, inverted: fields.scalar("user_inverted") !== 0 };
}
