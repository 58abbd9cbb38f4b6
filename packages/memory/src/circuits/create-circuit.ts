import type { Circuit } from "./circuit.js";
import { instant } from "./instant.js";

/** What chooses among the built-in circuits. With none of these, it is the paper's. */
export type CircuitOptions = object;

/** The circuit that the options ask for. */
export function createCircuit(_options: CircuitOptions = {}): Circuit {
  return instant;
}
