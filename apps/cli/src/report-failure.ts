import { isInputError, type InputError } from "@spikehedron/linalg";
import type { Command } from "commander";
import { ReportedFailure } from "./reported-failure.js";
import { note } from "./terminal/print.js";
import { UsageError } from "./usage-error.js";

/** By an error's code, the flags that help where its message cannot name them. */
const CURES: Readonly<Record<string, string | undefined>> = {
  "recording-too-large": "The flags for that are --record-interval and --record-neurons.",
};

/** Tells the user why a command stopped, and returns its exit code. */
export function reportFailure(error: unknown, command: Command): number {
  if (error instanceof ReportedFailure) return 1;
  if (error instanceof UsageError) {
    note(`error: ${error.message}\nSee spikehedron ${command.name()} --help.`);
    return 2;
  }
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  // The web platform knows a canceled task by this name alone.
  if (name === "AbortError") return 130;
  note(`error: ${isInputError(error) ? inTermsOfFlags(error, command) : message}`);
  if (process.env.SPIKEHEDRON_DEBUG) note(stack ?? "");
  else if (!isInputError(error)) note("This is unexpected. SPIKEHEDRON_DEBUG=1 shows where.");
  return 1;
}

/** The libraries name parameters, as in "maxWeight must be…". Here those are flags. */
function inTermsOfFlags({ message, code, parameter }: InputError, command: Command): string {
  const flag = command.options.find((option) => option.attributeName() === parameter)?.long;
  // The parameter stands as a word of its own, unlike the same letters in a path.
  const named = flag && message.replace(new RegExp(`(?<!\\S)${parameter}(?=[.,:]?(\\s|$))`), flag);
  return [named ?? message, CURES[code]].filter(Boolean).join(" ");
}
