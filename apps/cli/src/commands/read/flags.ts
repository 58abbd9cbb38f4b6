import { Command, Option } from "commander";
import { examples } from "../../flags/help/examples.js";
import { CONTINUOUS } from "../../flags/learning.js";
import * as parse from "../../flags/parsers.js";
import { addReadingFlags, FILES, type ReadingFlags } from "../../flags/reading.js";

export interface ReadFlags extends ReadingFlags {
  readonly shape?: string;
  readonly continuous?: boolean;
  readonly cuesFor?: string;
  readonly output?: string;
  readonly json?: boolean;
}

export function readCommand(): Command {
  const command = new Command("read")
    .summary("show exactly what is read from files")
    .description(
      "Show what store or recall would read from files: the rows and their labels, the values " +
        "that are on, and what became of each line and column. Nothing is stored.",
    )
    .argument("<files...>", FILES)
    .option("--shape <shape>", "read patterns for this shape (default: cube)")
    .option(...CONTINUOUS)
    .addOption(
      new Option("--cues-for <memory>", "read cues for this memory").conflicts([
        "shape",
        "continuous",
        "output",
      ]),
    )
    .option("-o, --output <file>", "write the patterns as npy, npz, mat, csv or png", parse.output)
    .option("--json", "print everything as JSON");
  return addReadingFlags(command).addHelpText(
    "after",
    examples(
      "read patterns.csv",
      "read trials.csv --columns b0-b63 -o patterns.npy",
      "read cues.csv --cues-for memory.npz",
    ),
  );
}
