import { InputError } from "@spikehedron/linalg";
import { createCircuit, type Circuit } from "@spikehedron/memory";
import type { SweepSettings } from "./grid.js";
import type { CircuitPoint } from "./point.js";

/** The circuit at a point of the grid. Its delay has another name, since `delay` is a perturbation. */
export function circuitOf({ synapseDelay: delay, ...point }: CircuitPoint): Circuit {
  if (delay && !point.synapse) {
    throw new InputError(
      "synapseDelay needs every value of synapse to be above 0. To delay instant spikes, use delay.",
      { parameter: "synapseDelay" },
    );
  }
  return createCircuit({ ...point, delay });
}

/** The synapse of a grid that names none: the one that `store` would choose for its other circuits. */
export function usualSynapse(
  axes: Pick<SweepSettings, "synapseDelay" | "copies" | "dale">,
): number {
  const { options } = createCircuit({
    delay: axes.synapseDelay?.at(-1),
    copies: axes.copies?.at(-1),
    dale: axes.dale?.at(-1),
  });
  return Number(options.synapse ?? 0);
}
