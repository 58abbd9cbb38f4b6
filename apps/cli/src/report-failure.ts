import { CommanderError, type Command } from "commander";
import { note } from "./terminal/print.js";
import { UsageError } from "./usage-error.js";

/** Errors are known by name, since a class does not survive the way back from a worker thread. */
const BAD_INPUT = ["InputError", "StorageError"];

/** Tells the user why a command stopped, and returns its exit code. */
export function reportFailure(error: unknown, command: Command): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof UsageError) {
    note(`error: ${error.message}\nSee spikehedron ${command.name()} --help.`);
    return 2;
  }
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  if (name === "AbortError") return 130;
  note(`error: ${nameFlag(message, command)}`);
  if (process.env.SPIKEHEDRON_DEBUG) note(stack ?? "");
  else if (!BAD_INPUT.includes(name)) note("This is unexpected. SPIKEHEDRON_DEBUG=1 shows where.");
  return 1;
}

/** The libraries name parameters, as in "maxWeight must be…". Here those are flags. */
function nameFlag(message: string, command: Command): string {
  const cure = message.replace(
    /or stream the samples to onSample/,
    "with --record-interval or --record-neurons",
  );
  return cure.replace(/^[a-z]\w*(?= must | and )|\b[a-z]+[A-Z]\w*\b(?![/\\:"-]|\.\w)/g, (word) => {
    return command.options.find((option) => option.attributeName() === word)?.long ?? word;
  });
}
