import { Command } from "commander";
import { examples } from "../../flags/help/examples.js";

export interface InfoFlags {
  readonly json?: boolean;
}

export function infoCommand(): Command {
  return new Command("info")
    .summary("describe a memory file")
    .description("Describe a memory file: its patterns, shape, rule and parameters.")
    .argument("<memory>", "a memory file")
    .option("--json", "print the description as JSON")
    .addHelpText("after", examples("info memory.npz"));
}
