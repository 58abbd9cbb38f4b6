import type { CircuitOptions } from "@spikehedron/memory";
import { Option, type Command } from "commander";
import * as parse from "./parsers.js";

const time = parse.number({ min: 0, max: 100 });

/** The flag of each option of a circuit. */
const FLAGS: Record<keyof CircuitOptions, () => Option> = {
  synapse: () =>
    new Option(
      "--synapse <tau>",
      "the time constant of the synapses (default: 0, for instant; with any flag below, 0.25)",
    ).argParser(time),
  delay: () =>
    new Option("--delay <t>", "the time that a spike takes to arrive (default: 0)").argParser(time),
  copies: () =>
    new Option(
      "--copies <m>",
      "give each face this many neurons, so that some may die (default: 1)",
    ).argParser(parse.count),
  dale: () =>
    new Option("--dale", "add interneurons, so that each neuron only excites or only inhibits"),
};

/** Adds the flags that choose a circuit. */
export function addCircuitFlags(command: Command): Command {
  command.optionsGroup("Circuit (times are in membrane time constants τ):");
  for (const flag of Object.values(FLAGS)) command.addOption(flag());
  return command;
}

/** Of all the flags of a command, those that choose a circuit. */
export function circuitOptions(flags: CircuitOptions): CircuitOptions {
  return Object.fromEntries(Object.entries(flags).filter(([name]) => Object.hasOwn(FLAGS, name)));
}
