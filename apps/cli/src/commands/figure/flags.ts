import { Command } from "commander";
import { examples } from "../../flags/help/examples.js";
import * as parse from "../../flags/parsers.js";

export interface FigureFlags {
  readonly output: string;
  readonly quick?: boolean;
  readonly seed: number;
  readonly workers?: number;
}

export function figureCommand(): Command {
  return new Command("figure")
    .summary("simulate and draw the figures of the paper")
    .description("Simulate a figure, and write it as SVG and PNG, with its data as CSV.")
    .argument("<names...>", "1, 2, 3, 4, s1, shapes, robustness, circuits, online or all")
    .requiredOption("-o, --output <dir>", "the folder to write to", parse.output)
    .option("--quick", "use fewer and smaller networks, for a first look")
    .option("--seed <n>", "chooses all patterns and cues", parse.whole, 0)
    .option("--workers <n>", "the number of threads (default: one per core)", parse.workers)
    .addHelpText("after", examples("figure 3 -o figures", "figure all --quick -o figures"));
}
