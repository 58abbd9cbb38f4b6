import { InputError } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { Circuit } from "./circuit.js";
import { instant } from "./instant.js";
import { synapses } from "./synapses.js";

/** What chooses among the built-in circuits. With none of these, it is the paper's. */
export interface CircuitOptions {
  /** τ_s, the time constant of the synapses, in τ. By default 0, for instant; with a delay, 0.25. */
  readonly synapse?: number;
  /** The time that a spike takes to arrive, in τ. 0 by default. */
  readonly delay?: number;
}

const USUAL_SYNAPSE = 0.25;
const TIME = { min: 0, max: 100 };

/**
 * The circuit that the options ask for. `store` and `check` take the same options, so call this only
 * to build a circuit of your own on a built-in one.
 * @example
 * ```ts
 * createCircuit({ synapse: 0.25, delay: 0.1 }).name; // "synapse 0.25, delay 0.1"
 * ```
 */
export function createCircuit(options: CircuitOptions = {}): Circuit {
  const delay = checkNumber("delay", options.delay ?? 0, TIME);
  const synapse = checkNumber("synapse", options.synapse ?? (delay > 0 ? USUAL_SYNAPSE : 0), TIME);
  if (synapse > 0) return synapses({ synapse, delay });
  if (delay === 0) return instant;
  throw new InputError(
    `synapse must be above 0 where there is a delay, since no memory holds with spikes that arrive late and all at once. Try ${USUAL_SYNAPSE}.`,
    { parameter: "synapse" },
  );
}
