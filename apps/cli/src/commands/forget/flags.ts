import type { Command } from "commander";
import { examples } from "../../flags/help/examples.js";
import { addLearningFlags } from "../../flags/learning.js";
import * as parse from "../../flags/parsers.js";
import { revisingCommand, type RevisingFlags } from "../../flags/revising.js";

export interface ForgetFlags extends RevisingFlags {
  readonly label?: readonly string[];
}

export function forgetCommand(): Command {
  const command = revisingCommand("forget")
    .summary("take patterns out of a memory")
    .description(
      "Learn a memory again without some patterns. The rest are renumbered, and the reset is tuned anew.",
    )
    .argument(
      "[indices...]",
      "the patterns to forget, from 0, as in 0 3 10-19",
      (text, earlier: number[] = []) => [...earlier, ...parse.indices(text)],
    )
    .option("--label <label...>", "forget the patterns with these labels");
  const lines = [
    "forget memory.npz 3 7 -o smaller.npz",
    "forget memory.npz --label seven -o smaller.npz",
  ];
  return addLearningFlags(command).addHelpText("after", examples(...lines));
}
