import type { Command } from "commander";
import { examples } from "../../flags/help/examples.js";
import { addLearningFlags } from "../../flags/learning.js";
import { addReadingFlags, FILES, type ReadingFlags } from "../../flags/reading.js";
import { revisingCommand, type RevisingFlags } from "../../flags/revising.js";

export interface AddFlags extends RevisingFlags, ReadingFlags {
  readonly values?: string;
}

export function addCommand(): Command {
  const command = revisingCommand("add")
    .summary("add patterns to a memory")
    .description("Learn a memory's patterns and some new ones together. The reset is tuned anew.")
    .argument("<patterns...>", FILES)
    .option("--values <file>", "for a memory of pairs, the values of the new keys");
  return addReadingFlags(addLearningFlags(command)).addHelpText(
    "after",
    examples("add memory.npz more.csv -o larger.npz"),
  );
}
