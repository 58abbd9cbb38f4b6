import { CommanderError, type Command } from "commander";
import { createProgram } from "./program.js";

/** Runs a command line. The exit code is 0 when done, 1 for bad input and 2 for wrong usage. */
export async function run(args: readonly string[]): Promise<number> {
  const program = createProgram();
  let command: Command = program;
  program.hook("preSubcommand", (_, chosen) => void (command = chosen));
  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    // Commander has printed its own message, or the help, which should not wait for the libraries.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    return (await import("./report-failure.js")).reportFailure(error, command);
  }
}
