import { Command } from "commander";
import { examples } from "../../flags/help/examples.js";
import * as parse from "../../flags/parsers.js";

export interface DemoFlags {
  readonly rule: string;
  readonly flip: number;
  readonly seed: number;
  readonly picture?: string;
  readonly json?: boolean;
}

export function demoCommand(): Command {
  return new Command("demo")
    .summary("store ten handwritten digits, and recall them from noisy cues")
    .description(
      "Store ten MNIST digits in 1568 neurons, flip 118 bits of each, and show what comes back.",
    )
    .option("--rule <name>", "hebbian, pseudoinverse or optimized", parse.rule, "optimized")
    .option("--flip <share>", "the share of each cue's bits to flip", parse.share, 0.15)
    .option("--seed <n>", "chooses the bits that are flipped", parse.whole, 0)
    .option("--picture <file>", "draw the digits and one run, as SVG or PNG", parse.output)
    .option("--json", "print the results as JSON")
    .addHelpText("after", examples("demo", "demo --rule hebbian --picture hebbian.png"));
}
