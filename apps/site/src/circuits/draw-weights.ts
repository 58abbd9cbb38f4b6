import type { Surface } from "../common/plots/use-canvas.js";

/** A weight counts as large above this share of the others, so that a few cannot fade the rest. */
const LARGE = 0.9;

/** A square of weights, with a column for each sending neuron. Stronger ones are more opaque. */
export function drawWeights(surface: Surface, columns: readonly (readonly number[])[]): void {
  const { context, width, height, color } = surface;
  const sizes = columns.flat().map(Math.abs);
  const large = sizes.sort((a, b) => a - b)[Math.floor(LARGE * sizes.length)] || 1;
  const side = Math.min(width, height);
  const edge = (i: number): number => Math.round((i * side) / columns.length);
  context.translate(Math.round((width - side) / 2), 0);
  columns.forEach((column, j) =>
    column.forEach((weight, i) => {
      context.fillStyle = color(weight > 0 ? "neuron-2" : "neuron-1");
      context.globalAlpha = Math.min(1, (0.6 * Math.abs(weight)) / large);
      context.fillRect(edge(j), edge(i), edge(j + 1) - edge(j), edge(i + 1) - edge(i));
    }),
  );
}
