import { InputError } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { Circuit } from "./circuit.js";
import { withCopies } from "./copies.js";
import { withDale } from "./dale.js";
import { instant } from "./instant.js";
import { synapses } from "./synapses.js";

/** What chooses among the built-in circuits. With none of these, it is the paper's. */
export interface CircuitOptions {
  /** τ_s, the time constant of the synapses, in τ. By default 0, for instant; with any other option, 0.25. */
  readonly synapse?: number;
  /** The time that a spike takes to arrive, in τ. 0 by default. */
  readonly delay?: number;
  /** The neurons for each face, whose survivors make up for the dead. From 1, the default, to 64. */
  readonly copies?: number;
  /**
   * Makes every neuron only excite or only inhibit, by adding interneurons. `synapse` is then the
   * time constant of the inhibition, and the excitation is made as slow as stability needs.
   */
  readonly dale?: boolean;
}

const USUAL_SYNAPSE = 0.25;
const COPIES = { min: 1, max: 64, integer: true };
const TIME = { min: 0, max: 100 };

/**
 * The circuit that the options ask for. `store` and `check` take the same options, so call this only
 * to build a circuit of your own on a built-in one.
 * @example
 * ```ts
 * import { createCircuit } from "@spikehedron/memory";
 *
 * console.log(createCircuit({ synapse: 0.25, delay: 0.1 }).name); // → synapse 0.25, delay 0.1
 * ```
 */
export function createCircuit(options: CircuitOptions = {}): Circuit {
  const delay = checkNumber("delay", options.delay ?? 0, TIME);
  const copies = checkNumber("copies", options.copies ?? 1, COPIES);
  const { dale = false } = options;
  if (typeof dale !== "boolean") {
    throw new InputError("dale must be true or false.", { parameter: "dale" });
  }
  const need = needForSynapses(delay, copies, dale);
  const synapse = checkNumber("synapse", options.synapse ?? (need ? USUAL_SYNAPSE : 0), TIME);
  if (synapse === 0) {
    if (!need) return instant;
    throw new InputError(`synapse must be above 0 ${need}. Try ${USUAL_SYNAPSE}.`, {
      parameter: "synapse",
    });
  }
  const plain = synapses({ synapse, delay });
  const signed = dale ? withDale(plain) : plain;
  return copies > 1 ? withCopies(signed, copies) : signed;
}

/** Why instant synapses will not do, as the end of a sentence. */
function needForSynapses(delay: number, copies: number, dale: boolean): string | undefined {
  if (dale) return "under Dale's law, since interneurons need time to answer the excitation";
  if (copies > 1) return "with copies, since they share their reset through synapses";
  if (delay === 0) return undefined;
  return "where there is a delay, since no memory holds with spikes that arrive late and all at once";
}
