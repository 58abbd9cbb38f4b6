import { InputError } from "@spikehedron/linalg";
import { claimedSize, product } from "../arrays/nd-array.js";
import { arrange, type Arrangement } from "../patterns/gathering/arrange.js";
import type { ReadContext } from "../patterns/read-context.js";
import type { Source } from "../patterns/gathering/source.js";
import { parseSize, resize, resizeNote } from "./resize.js";

/** Cuts a file into patterns, and applies `--resize` to pictures that came as an array or a table. */
export function arrangeResized(
  source: Source,
  context: ReadContext,
): { source: Source; arrangement: Arrangement } {
  const unchanged = (): ReturnType<typeof arrangeResized> => ({
    source,
    arrangement: arrange(source, context),
  });
  if (context.resize === undefined || source.scale === "brightness") return unchanged();
  const size = parseSize(context.resize);
  const patterns = arrange(source, { ...context, length: undefined, convention: undefined });
  const { count, dimensions, transposed } = patterns;
  const isFlat = dimensions.length === 1;
  if (isFlat ? dimensions[0] === product(size) : dimensions.slice(0, 2).join() === size.join()) {
    return unchanged();
  }
  if (isFlat || dimensions.length > 3 || dimensions[2] > 4) {
    throw new InputError(
      `--resize takes pictures, but its patterns have ${dimensions.join("×")} entries. ` +
        "If the whole file is one picture, add --one-per-file.",
    );
  }

  const shape = [...size, ...dimensions.slice(2)];
  const length = product(shape);
  const data = new Float64Array(claimedSize([count, length]));
  const pattern = new Float64Array(product(dimensions));
  // The patterns stay along the axis that they came on.
  const [step, stride] = transposed ? [1, count] : [length, 1];
  for (let i = 0; i < count; i++) {
    patterns.copy(i, pattern);
    resize(pattern, dimensions, size).forEach((value, j) => (data[i * step + j * stride] = value));
  }
  const stacked = transposed ? [...shape, count] : [count, ...shape];
  const resized = {
    ...source,
    array: { shape: stacked, dtype: source.array.dtype, data },
    labels: patterns.labels,
    lines: undefined,
    notes: [...source.notes, resizeNote(size)],
  };
  const axes = { transpose: transposed, onePerFile: false };
  return { source: resized, arrangement: arrange(resized, { ...context, ...axes }) };
}
