import { checkLength, checkNumber } from "@spikehedron/linalg/checks";

/** Returns a copy of `neurons` if each is an index into a network of this size. */
export function checkNeurons(name: string, neurons: ArrayLike<number>, size: number): Int32Array {
  checkLength(name, neurons);
  return Int32Array.from(neurons, (neuron, at) =>
    checkNumber(`${name}[${at}]`, neuron, { min: 0, max: size - 1, integer: true }),
  );
}
