import type { Command } from "commander";
import { createProgram } from "./program.js";
import { reportFailure } from "./report-failure.js";

/** Runs a command line. The exit code is 0 when done, 1 for bad input and 2 for wrong usage. */
export async function run(args: readonly string[]): Promise<number> {
  const program = createProgram();
  let command: Command = program;
  program.hook("preSubcommand", (_, chosen) => void (command = chosen));
  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    return reportFailure(error, command);
  }
}
