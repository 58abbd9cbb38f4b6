import { Command } from "commander";
import type { LearningFlags } from "./learning.js";
import * as parse from "./parsers.js";

export interface RevisingFlags extends LearningFlags {
  readonly output: string;
  readonly json?: boolean;
}

/** A command that makes a new memory file from an old one. */
export function revisingCommand(name: string): Command {
  return new Command(name)
    .argument("<memory>", "a memory file, which stays as it is")
    .requiredOption("-o, --output <file>", "the new memory file", parse.output)
    .option("--json", "describe the new memory as JSON");
}
