import type { PerturbationSettings } from "@spikehedron/dynamics";
import { Command } from "commander";
import { examples } from "../../flags/help/examples.js";
import * as parse from "../../flags/parsers.js";
import { addReadingFlags, FILES, type ReadingFlags } from "../../flags/reading.js";
import { addLesionFlags, type LesionFlags } from "../../flags/simulation.js";

export interface PlayFlags
  extends ReadingFlags, LesionFlags, Pick<PerturbationSettings, "noise" | "failure"> {
  readonly steps?: number;
  readonly output?: string;
  readonly json?: boolean;
  readonly flip?: number;
  readonly erase?: number;
  readonly picture?: string;
  readonly spikes?: string;
  readonly record?: string;
  readonly tau?: number;
}

const EXAMPLES = [
  "play movie.npz frame.png -o movie.gif",
  "play movie.npz frames.npy --rows 3 --flip 0.15 --steps 45",
  "play movie.npz frame.png --picture raster.svg --spikes spikes.csv",
];

export function playCommand(): Command {
  const command = new Command("play")
    .summary("play a stored sequence on from one frame")
    .description(
      "Start the network at one frame, which may be damaged, and read from its spikes each frame " +
        "that follows. A frame that matches no stored one is a result, not an error.",
    )
    .argument("<memory>", "a memory file, from store --in-order")
    .argument("<cue>", `one frame: ${FILES}`)
    .option(
      "--steps <n>",
      "the number of steps (default: once around a loop, or to the end)",
      parse.count,
    )
    .option(
      "-o, --output <file>",
      "write one frame per step: npy, npz, MAT, CSV, a PNG strip, an animated GIF, or folder/ for one PNG per step",
      parse.output,
    )
    .option("--json", "print the frames that were visited as JSON")
    .option("--seed <n>", "chooses the flips, noise and damage", parse.whole, 0)
    .optionsGroup("Recording:")
    .option("--picture <file>", "draw a raster of the spikes, as SVG or PNG", parse.output)
    .option(
      "--spikes <file>",
      "write the spikes: CSV, npz, MAT, NWB, or SONATA for .h5",
      parse.output,
    )
    .option("--tau <ms>", "τ in milliseconds, for NWB and SONATA (default: 10)", parse.positive)
    .option("--record <file>", "write the spikes and the latent state, as npz or MAT", parse.output)
    .optionsGroup("Noise and damage:")
    .option("--flip <share>", "make this share of the cue's bits wrong", parse.share)
    .option("--erase <share>", "make this share of the cue's bits unknown", parse.share)
    .option("--noise <sigma>", "white noise on each voltage", parse.nonnegative)
    .option("--failure <share>", "the chance that a synapse drops a spike", parse.share);
  return addReadingFlags(addLesionFlags(command)).addHelpText("after", examples(...EXAMPLES));
}
