import { InputError } from "@spikehedron/linalg";
import type { Circuit } from "./circuit.js";
import { instant } from "./instant.js";

/** What chooses among the built-in circuits. With none of these, it is the paper's. */
export interface CircuitOptions {
  /** A circuit of your own, in place of the other options. */
  readonly circuit?: Circuit;
}

/** The circuit that the options ask for. */
export function createCircuit({ circuit }: CircuitOptions = {}): Circuit {
  if (circuit !== undefined && typeof circuit?.wire !== "function") {
    throw new InputError("circuit must have the methods candidates and wire.");
  }
  return circuit ?? instant;
}
