import { Command } from "commander";
import { examples } from "../../flags/help/examples.js";
import * as parse from "../../flags/parsers.js";

export interface ExportFlags {
  readonly output: string;
  readonly format?: "npz" | "mat" | "brian2";
}

export function exportCommand(): Command {
  const lines = [
    "export memory.npz -o network.npz",
    "export memory.npz -o network.py --format brian2",
  ];
  return new Command("export")
    .summary("write the network for numpy, MATLAB or Brian2")
    .description(
      "Write the network as the arrays W (row = receiving neuron), T, I, E and D, or as a Python " +
        "script that runs it in Brian2. A memory with synapses adds the arrays synapse and delay.",
    )
    .argument("<memory>", "a memory file")
    .requiredOption("-o, --output <file>", "the file to write", parse.output)
    .option(
      "--format <name>",
      "npz, mat or brian2 (default: mat for .mat, brian2 for .py, else npz)",
      parse.oneOf(["npz", "mat", "brian2"]),
    )
    .addHelpText("after", examples(...lines));
}
