import type { Command } from "commander";
import { examples } from "../../flags/help/examples.js";
import { addLearningFlags } from "../../flags/learning.js";
import * as parse from "../../flags/parsers.js";
import { revisingCommand, type RevisingFlags } from "../../flags/revising.js";
import { addLesionFlags, type LesionFlags } from "../../flags/simulation.js";

export interface RepairFlags extends RevisingFlags, LesionFlags {}

export function repairCommand(): Command {
  const command = revisingCommand("repair")
    .summary("learn a memory again around dead neurons")
    .description(
      "Learn a memory again around dead neurons, and say which entries are still lost. " +
        "The same --dead and --seed choose the same neurons as in recall.",
    );
  addLesionFlags(command).option("--seed <n>", "chooses the dead neurons", parse.whole, 0);
  return addLearningFlags(command).addHelpText(
    "after",
    examples("repair memory.npz --dead 0.05 -o repaired.npz"),
  );
}
