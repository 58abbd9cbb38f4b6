import { Command } from "commander";
import { addCircuitFlags } from "../../flags/circuit.js";
import { examples } from "../../flags/help/examples.js";
import { addLearningFlags } from "../../flags/learning.js";
import { addOrderFlags } from "../../flags/order.js";
import * as parse from "../../flags/parsers.js";
import { addReadingFlags, FILES } from "../../flags/reading.js";
import type { CheckFlags } from "../check/flags.js";

export interface StoreFlags extends CheckFlags {
  readonly output: string;
  readonly reset: number | "auto";
  readonly rate?: number;
}

export function storeCommand(): Command {
  const command = new Command("store")
    .summary("store patterns in a network, and write a memory file")
    .description("Store patterns, one per row or per picture, and write a memory file.")
    .argument("<patterns...>", FILES)
    .requiredOption("-o, --output <file>", "the memory file to write", parse.output)
    .option("--values <file>", "store pairs: the patterns are keys, and these their values")
    .option(
      "--seed <n>",
      "chooses random faces, and the trials that tune the reset",
      parse.whole,
      0,
    )
    .option("--json", "describe the memory as JSON");
  addLearningFlags(addOrderFlags(command), { isNew: true })
    .option(
      "--reset <g>",
      "the reset γ of a neuron after its spike, or auto to search for it",
      parse.reset,
      "auto",
    )
    .option(
      "--rate <k>",
      "the rate κ of an active neuron, in spikes per time constant (default: rises with the load)",
      parse.number({ above: 0, max: 1e4 }),
    );
  const lines = [
    "store patterns.npy -o memory.npz",
    "store pictures/ --shape auto -o memory.npz",
    "store photos/ --continuous -o memory.npz",
    "store patterns.npy --synapse 0.25 --delay 0.1 -o memory.npz",
    "store keys.csv --values values.csv -o pairs.npz",
    "store frames/ --in-order --loop -o movie.npz",
  ];
  return addReadingFlags(addCircuitFlags(command)).addHelpText("after", examples(...lines));
}
