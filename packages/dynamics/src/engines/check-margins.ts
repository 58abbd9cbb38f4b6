import { InputError } from "@spikehedron/linalg";

/** Returns V − T if it is finite in every neuron. */
export function checkMargins(margins: Float64Array): Float64Array {
  for (let i = 0; i < margins.length; i++) {
    if (!Number.isFinite(margins[i])) {
      throw new InputError("The voltages overflowed. Scale the weights and the input down.");
    }
  }
  return margins;
}
