import type { SweepGrid } from "@spikehedron/experiments";
import type { Shard } from "@spikehedron/experiments/node";
import { Command } from "commander";
import { examples } from "../../flags/help/examples.js";
import * as parse from "../../flags/parsers.js";
import { REDIS_VARIABLE } from "../../flags/redis.js";
import { folder, rate, shard, truth } from "../../flags/sweep-parsers.js";

/** The flags of the grid have no defaults here, so that those of a config file show through. */
export interface SweepFlags extends SweepGrid {
  readonly method?: SweepGrid["engine"];
  readonly output: string;
  readonly config?: string;
  readonly workers?: number;
  readonly shard?: Shard;
  readonly redis?: string | false;
  readonly json?: boolean;
}

const shares = parse.listOf(parse.share);
const amounts = parse.listOf(parse.nonnegative);
const sizes = parse.listOf(parse.number({ min: 2, max: 2 ** 21, integer: true }));
const bits = parse.listOf(parse.number({ min: 0, max: 52, integer: true }));

const AXES: [flags: string, description: string, parser: parse.Parser<unknown>][] = [
  [
    "--rule",
    "hebbian, pseudoinverse, optimized, clipped, online, or own for each shape's default rule (default: own)",
    parse.listOf((text) => (text === "own" ? text : parse.rule(text))),
  ],
  [
    "--shape",
    "cube, sparse, orthant, facets, fitted, polygons:Q, auto, ./my.js (default: cube)",
    parse.listOf(String),
  ],
  ["--neurons", "the number of neurons N (default: 400)", sizes],
  ["--load", "patterns per neuron, p/N (default: 0.1)", parse.listOf(parse.positive)],
  ["--reset", "the reset γ, or auto (default: auto)", parse.listOf(parse.reset)],
  ["--rate", "the rate κ, or auto (default: auto)", parse.listOf(rate)],
  ["--epochs", "the passes of the online rule (default: 15)", parse.listOf(parse.count)],
  [
    "--synapse",
    "the time constant of the synapses, in τ (default: 0, for instant; with --synapse-delay, --copies or --dale, 0.25)",
    amounts,
  ],
  ["--synapse-delay", "the delay that those synapses are built and tuned for, in τ", amounts],
  ["--copies", "the neurons for each of the N faces (default: 1)", parse.listOf(parse.count)],
  ["--flip", "the share of a cue that is wrong (default: 0.1)", shares],
  ["--erase", "the share of a cue that is unknown", shares],
  ["--noise", "the strength of white noise on each voltage", amounts],
  ["--refractory", "the refractory period, in τ", amounts],
  ["--delay", "a further delay that the network was not built for, in τ", amounts],
  ["--failure", "the chance that a synapse drops a spike", shares],
  ["--weight-noise", "a fixed error in each weight, relative to their standard deviation", amounts],
  ["--weight-bits", "the bits that weights are rounded to; 0 for no rounding", bits],
  ["--dead", "the share of neurons that die", shares],
  ["--dead-at", "when they die, in τ", amounts],
  [
    "--method",
    "spikes, or rate for the same cues with no spikes (default: spikes)",
    parse.listOf(parse.oneOf(["spikes", "rate"])),
  ],
];

export function sweepCommand(): Command {
  const command = new Command("sweep")
    .summary("measure recall over a grid of settings")
    .description(
      "Store random patterns and recall them, at every combination of the values given. Writes " +
        "results.csv, one row per trial, and summaries with 95% intervals. If it is stopped, the " +
        "same command resumes.",
    )
    .requiredOption("-o, --output <dir>", "the folder of the results", folder)
    .option("--config <file>", "a JSON file of settings; flags override it")
    .option("--json", "print the summary as JSON")
    .optionsGroup("Axes (separate values with commas; the default is 0 unless one is given):");
  for (const [flag, description, parser] of AXES) {
    command.option(`${flag} <list>`, description, parser);
  }
  return command
    .option("--dale [list]", "obey Dale's law; give false,true to compare", parse.listOf(truth))
    .optionsGroup("At each point of the grid:")
    .option("--trials <n>", "the number of cues (default: 20)", parse.count)
    .option("--networks <n>", "the networks that share them (default: up to 4)", parse.count)
    .option("--controls <n>", "never-stored patterns to try (default: --trials)", parse.whole)
    .option("--duration <t>", "run each cue this long (default: until settled)", parse.positive)
    .option("--force", "build even the networks that cannot hold their patterns")
    .option("--seed <n>", "chooses all patterns, cues and noise (default: 0)", parse.whole)
    .optionsGroup("Where it runs, which changes no result:")
    .option(
      "--workers <n>",
      "threads here (default: one per core; none with --redis)",
      parse.workers,
    )
    .option("--shard <i/n>", "run only part i of n, counted from 1 or from 0", shard)
    .option(
      "--redis <url>",
      `hand the trials to the workers of this Redis server (default: $${REDIS_VARIABLE})`,
    )
    .option("--no-redis", "run here, even though that variable is set")
    .addHelpText(
      "after",
      examples(
        "sweep --load 0.1,0.2,0.3,0.4 --flip 0,0.1,0.2 -o capacity",
        "sweep --shape cube,fitted --dead 0,0.02,0.05 -o lesions",
        "sweep --synapse 0.25 --synapse-delay 0.1,0.5,2 -o delays",
        "sweep --copies 1,4,8 --dead 0.1,0.3 --method spikes,rate -o copies",
        "sweep --config sweep.json --shard 2/8 -o results",
      ),
    );
}
