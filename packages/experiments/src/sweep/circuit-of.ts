import { InputError } from "@spikehedron/linalg";
import { createCircuit, type Circuit } from "@spikehedron/memory";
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
