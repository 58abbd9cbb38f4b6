import { Command } from "commander";
import { examples } from "../../flags/help/examples.js";
import * as parse from "../../flags/parsers.js";
import { addReadingFlags, FILES, type ReadingFlags } from "../../flags/reading.js";
import { addSimulationFlags, type SimulationFlags } from "../../flags/simulation.js";

interface CueFlags {
  readonly flip?: number;
  readonly erase?: number;
  readonly move?: number;
  readonly cueNoise?: number;
  readonly whole?: boolean;
  readonly pulse?: boolean;
  readonly sequence?: boolean;
  readonly pulseTime?: number;
  readonly gain?: number;
}

interface RecordingFlags {
  readonly record?: string;
  readonly recordVoltages?: boolean;
  readonly recordRates?: boolean;
  readonly recordNeurons?: readonly number[];
  readonly recordInterval?: number;
  readonly spikes?: string;
  readonly tau?: number;
  readonly picture?: string;
}

export interface RecallFlags extends CueFlags, RecordingFlags, SimulationFlags, ReadingFlags {
  readonly output?: string;
  readonly show?: boolean;
  readonly json?: boolean;
  readonly workers?: number;
}

const EXAMPLES = [
  "recall memory.npz cues.csv -o recalled.csv",
  "recall memory.npz patterns.npy --flip 0.1 --noise 0.05",
  "recall memory.npz cue.png --record run.npz --picture run.png",
  "recall memory.npz cues.csv --sequence --picture walk.svg",
];

export function recallCommand(): Command {
  const command = new Command("recall")
    .summary("recall stored patterns from cues")
    .description(
      "Start the network at each cue, and read from its spikes where it settles. An empty cell " +
        "or ? in a cue is an unknown entry. In a memory of pairs, a cue is a key, and the answer " +
        "is its value. A cue that finds no match is a result, not an error.",
    )
    .argument("<memory>", "a memory file, from store")
    .argument("<cues...>", FILES)
    .option(
      "-o, --output <file>",
      "write what was recalled: npy, npz, MAT, CSV, PNG, or folder/ for one PNG per cue",
      parse.output,
    )
    .option("--show", "draw each cue and its recall in the terminal")
    .option("--json", "print the results as JSON")
    .option("--seed <n>", "chooses the flips, noise and damage", parse.whole, 0)
    .option(
      "--workers <n>",
      "the number of threads (default: one per core, for a long batch)",
      parse.workers,
    );
  return addSimulationFlags(addRecordingFlags(addReadingFlags(addCueFlags(command)))).addHelpText(
    "after",
    examples(...EXAMPLES),
  );
}

function addCueFlags(command: Command): Command {
  return command
    .optionsGroup("Cues:")
    .option("--flip <share>", "make this share of each cue's entries wrong", parse.share)
    .option("--erase <share>", "make this share of each cue's entries unknown", parse.share)
    .option(
      "--move <share>",
      "move this share of the bits that are on to other places",
      parse.share,
    )
    .option(
      "--cue-noise <sd>",
      "add normal noise to real values, in their units",
      parse.number({ min: 0 }),
    )
    .option("--whole", "in a memory of pairs, a cue is key and value together")
    .option("--pulse", "give each cue as an input pulse to a network at rest, for 10τ in all")
    .option("--sequence", "give the cues as pulses to one running network, 10τ apart")
    .option(
      "--pulse-time <t>",
      "how long a pulse lasts (default: 3; longer under Dale's law)",
      parse.positive,
    )
    .option("--gain <g>", "the strength of a pulse (default: 1)", parse.positive);
}

function addRecordingFlags(command: Command): Command {
  return command
    .optionsGroup("Recording:")
    .option(
      "--record <file>",
      "write the starting voltages, the spikes and the latent state: npz, MAT, or folder/ for one npz per cue",
      parse.output,
    )
    .option("--record-voltages", "add the voltages")
    .option("--record-rates", "add the rates")
    .option("--record-neurons <list>", "record only these neurons, as in 0,3,10-19", parse.indices)
    .option(
      "--record-interval <t>",
      "the time between samples (default: 0.01)",
      parse.number({ min: 1e-8 }),
    )
    .option(
      "--spikes <file>",
      "write the spikes: CSV, npz, MAT, NWB, or SONATA for .h5",
      parse.output,
    )
    .option("--tau <ms>", "τ in milliseconds, for NWB and SONATA (default: 10)", parse.positive)
    .option("--picture <file>", "draw the run of the first cue, as SVG or PNG", parse.output);
}
