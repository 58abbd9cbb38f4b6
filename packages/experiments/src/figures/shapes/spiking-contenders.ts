import { activeFaces, place, type Code, type Shape } from "@spikehedron/geometry";
import { createCodec } from "@spikehedron/geometry/internal";
import { StorageError, store, type Memory } from "@spikehedron/memory";
import type { Contender } from "./contender.js";

/** A spiking memory on a shape, with defaults alone. */
export function spiking(name: string, shape: Shape, symbols = 2): Contender {
  return {
    name,
    symbols,
    async train(patterns, seed) {
      try {
        const memory = await store(patterns, { shape, seed });
        const { size } = memory.network;
        return {
          network: {
            neurons: size,
            synapses: size * (size - 1) + outerSynapses(memory),
            active: (pattern) => activeFaces(memory.polytope, memory.points.row(pattern)),
          },
          recall(cue) {
            const { state, outcome } = memory.recall(cue);
            return outcome === "unsettled" ? null : state;
          },
        };
      } catch (error) {
        if (error instanceof StorageError) return null;
        throw error;
      }
    },
  };
}

/**
 * A shape's code with no recurrent network: the k neurons that a cue excites most go straight to
 * the read-out. It is told k, and its competition costs no synapses.
 */
export function cueAlone(name: string, shape: Shape): Contender {
  return {
    name,
    symbols: 2,
    async train(patterns, seed) {
      const placement = await place(shape, patterns, { seed });
      const { code, active, problems } = placement;
      if (!code || problems.length > 0) return null;
      const codec = createCodec(placement);
      return {
        network: {
          neurons: codec.dimensions,
          synapses: synapsesOf(code),
          active: (pattern) => active[pattern],
        },
        recall(cue) {
          const inputs = codec.encodeCue(cue);
          const weakest = inputs.toSorted()[inputs.length - active[0].length];
          return codec.decode(inputs.map((input) => Number(input >= weakest)));
        },
      };
    },
  };
}

/** The synapses from the cue and to the read-out. Without a code, those are E and D. */
function outerSynapses(memory: Memory): number {
  const { code } = memory.toData();
  if (code) return synapsesOf(code);
  const decoders = memory.decoders.toDense().data.filter((weight) => Math.abs(weight) > 1e-12);
  return memory.polytope.encoders.values.length + decoders.length;
}

/** Where a code has no weights, each neuron has one synapse of its own. */
function synapsesOf({ active, cue, readout }: Code): number {
  return (cue?.weights.data.length ?? active.cols) + (readout?.weights.data.length ?? active.cols);
}
