import type { Shape } from "@spikehedron/geometry";
import { InputError, type Matrix } from "@spikehedron/linalg";
import type { Circuit } from "../../circuits/circuit.js";
import { instant } from "../../circuits/instant.js";

/** The most patterns: learning holds their p × p overlaps and the p × N activities. */
const MAX_PATTERNS = 8192;
const MAX_ACTIVITIES = 2 ** 26;

/** Refuses, before anything is built, what would not fit in memory. */
export function checkSize(
  shape: Shape,
  circuit: Pick<Circuit, "maxFaces">,
  { rows: count, cols: length }: Matrix,
): void {
  const { maxFaces } = circuit;
  const stated = shape.neurons?.({ patterns: count, length });
  if (stated !== undefined) {
    const isSmall = count <= MAX_PATTERNS && stated * Math.max(count, length) <= MAX_ACTIVITIES;
    if (isSmall && stated <= maxFaces) return;
    throw new InputError(
      `${count} patterns of ${length} entries would not fit in memory on the shape ${shape.name}, ` +
        `with its ${stated} neurons. The limits are ${MAX_PATTERNS} patterns, ${maxFaces} neurons, ` +
        `and ${MAX_ACTIVITIES} for the neurons times the patterns or their length. Store fewer.`,
    );
  }
  const neurons = Math.round(length * (shape.neuronsPerEntry ?? 2));
  if (neurons > maxFaces) {
    const orSynapses = circuit === instant ? ", or store them with synapses that take time" : "";
    throw new InputError(
      `Patterns of ${length} entries are too long: they call for ${neurons} neurons, and the ` +
        `limit is ${maxFaces}. Shorten the patterns, for example by scaling pictures down${orSynapses}.`,
    );
  }
  const most = Math.min(MAX_PATTERNS, Math.floor(MAX_ACTIVITIES / neurons));
  if (count > most) {
    throw new InputError(
      `${count} patterns of ${length} entries would not fit in memory: the limit at this length ` +
        `is ${most}. Store fewer.`,
    );
  }
}
