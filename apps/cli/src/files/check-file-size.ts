import { limits } from "@spikehedron/formats";
import type { Shape } from "@spikehedron/geometry";
import { InputError, type Matrix } from "@spikehedron/linalg";

/** The bytes of a neuron besides its factors: encoder, threshold, drive and sparse decoder. */
const BYTES_PER_NEURON = 48;

/**
 * Refuses patterns whose memory file would be too large to open, before they are learned. The size
 * is that on the cube, which is the least for so many neurons. That of an open shape, which is
 * built from the patterns, is known only when it is written.
 */
export function checkFileSize(shape: Shape, { rows, cols }: Pick<Matrix, "rows" | "cols">): void {
  if (shape.open) return;
  const neurons = cols * (shape.neuronsPerEntry ?? 2);
  // Each pattern takes its own entries, and one rank of the decoders' two factors.
  const perPattern = 8 * (2 * cols + neurons);
  const most = Math.floor((limits.fileBytes - BYTES_PER_NEURON * neurons) / perPattern);
  // Patterns that are too long or too many for the shape itself get a better message from store.
  if (rows <= most || most < 1 || rows > cols) return;
  throw new InputError(
    `${rows} patterns of ${cols} entries would make a memory file of more than ` +
      `${limits.fileBytes / 2 ** 30} GiB, which cannot be opened again. The limit at this length ` +
      `is ${most}. Store fewer or shorter patterns.`,
  );
}
