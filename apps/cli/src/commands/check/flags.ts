import type { CircuitOptions } from "@spikehedron/memory";
import { Command } from "commander";
import { addCircuitFlags } from "../../flags/circuit.js";
import { examples } from "../../flags/help/examples.js";
import { addLearningFlags, type LearningFlags } from "../../flags/learning.js";
import { addOrderFlags, type OrderFlags } from "../../flags/order.js";
import * as parse from "../../flags/parsers.js";
import { addReadingFlags, FILES, type ReadingFlags } from "../../flags/reading.js";

export interface CheckFlags extends LearningFlags, CircuitOptions, OrderFlags, ReadingFlags {
  readonly continuous?: boolean;
  readonly values?: string;
  readonly seed: number;
  readonly json?: boolean;
}

export function checkCommand(): Command {
  const command = new Command("check")
    .summary("find out whether patterns can be stored")
    .description(
      "Find out whether patterns can be stored. If not, name the ones at " +
        "fault, suggest a shape that holds them, and exit with code 1.",
    )
    .argument("<patterns...>", FILES)
    .option("--values <file>", "check pairs: the patterns are keys, and these their values")
    .option("--seed <n>", "chooses any random faces", parse.whole, 0)
    .option("--json", "print the report as JSON");
  return addReadingFlags(
    addCircuitFlags(addLearningFlags(addOrderFlags(command), { isNew: true })),
  ).addHelpText("after", examples("check patterns.csv", "check pictures/ --shape fitted"));
}
