import { Command } from "commander";
import { examples } from "../../flags/help/examples.js";
import { folder } from "../../flags/sweep-parsers.js";

export interface MergeFlags {
  readonly output: string;
  readonly partial?: boolean;
  readonly json?: boolean;
}

export function mergeCommand(): Command {
  return new Command("merge")
    .summary("gather the shards of a sweep into one folder")
    .description("Gather the folders of a sweep's shards, and write the tables of the whole sweep.")
    .argument("<dirs...>", "the folders of the shards")
    .requiredOption("-o, --output <dir>", "the folder to write, which may be a shard's", folder)
    .option("--partial", "merge even though trials are missing")
    .option("--json", "print the summary as JSON")
    .addHelpText("after", examples("merge shard-1 shard-2 -o results"));
}
