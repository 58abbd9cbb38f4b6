import type { PerturbationSettings, TiePolicy } from "@spikehedron/dynamics";
import type { Command } from "commander";
import * as parse from "./parsers.js";

export interface LesionFlags {
  readonly dead?: number;
  readonly deadNeurons?: readonly number[];
  readonly seed: number;
}

export interface SimulationFlags extends PerturbationSettings, LesionFlags {
  readonly duration?: number;
  readonly method?: "exact" | "euler" | "clocked" | "rate";
  readonly dt?: number;
  readonly ties?: TiePolicy;
  readonly float64?: boolean;
  readonly maxSpikes?: number;
}

/** Adds the flags that say how a network is run, and how it departs from the ideal one. */
export function addSimulationFlags(command: Command): Command {
  const bits = parse.number({ min: 0, max: 52, integer: true });
  command
    .optionsGroup("Simulation (times are in membrane time constants τ):")
    .option(
      "--duration <t>",
      "run each cue exactly this long (default: until it has settled)",
      parse.positive,
    )
    .option(
      "--method <name>",
      "exact, euler, clocked, or rate for no spikes (default: exact, where the run allows it; clocked with synapses)",
      parse.oneOf(["exact", "euler", "clocked", "rate"]),
    )
    .option(
      "--dt <t>",
      "the time step (default: 1e-4 for Euler's method; 0.02 or less with synapses)",
      parse.number({ min: 1e-9, max: 0.5 }),
    )
    .option(
      "--ties <policy>",
      "which neurons fire when several reach threshold in one Euler step: highest, repeat or all (default: repeat)",
      parse.oneOf(["highest", "repeat", "all"]),
    )
    .option("--float64", "compute in float64, which is slower than the SIMD kernel")
    .option("--max-spikes <n>", "stop a run after this many spikes", parse.count)
    .optionsGroup("Noise and damage:")
    .option(
      "--noise <sigma>",
      "white noise on each voltage, which rules out the exact method",
      parse.nonnegative,
    )
    .option("--refractory <t>", "no neuron fires again within this time", parse.nonnegative)
    .option(
      "--delay <t>",
      "spikes arrive this much later than the memory was built for",
      parse.nonnegative,
    )
    .option("--failure <share>", "the chance that a synapse drops a spike", parse.share)
    .option(
      "--weight-noise <s>",
      "a fixed error in each weight, relative to the standard deviation of the weights",
      parse.nonnegative,
    )
    .option("--weight-bits <n>", "round the weights to n bits", bits);
  return addLesionFlags(command).option(
    "--dead-at <t>",
    "when those neurons die (default: 0)",
    parse.nonnegative,
  );
}

/** Adds the flags that choose dead neurons. */
export function addLesionFlags(command: Command): Command {
  return command
    .option("--dead <share>", "this share of the neurons is dead, chosen by --seed", parse.share)
    .option("--dead-neurons <list>", "these neurons are dead, as in 0,3,10-19", parse.indices);
}
