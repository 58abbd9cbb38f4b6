import { Option, type Command } from "commander";
import { UsageError } from "../usage-error.js";

export interface OrderFlags {
  readonly inOrder?: boolean;
  readonly loop?: boolean;
}

/** The flags of a memory of patterns that mean nothing to a sequence. */
const FOR_PATTERNS = [
  "values",
  "continuous",
  "rule",
  "epochs",
  "maxWeight",
  "mask",
  "bestEffort",
  "reset",
  "copies",
  "dale",
];

/** Adds the flags that make the patterns the frames of a sequence. */
export function addOrderFlags(command: Command): Command {
  const help =
    "the patterns are the frames of a sequence; its tempo is set by --delay, which is then 3 by default";
  return command
    .addOption(new Option("--in-order", help).conflicts(FOR_PATTERNS))
    .option("--loop", "the first frame follows the last");
}

/** Whether the flags ask for a sequence. */
export function isInOrder({
  inOrder,
  loop,
  shape,
}: OrderFlags & { readonly shape?: string }): boolean {
  if (loop && !inOrder) throw new UsageError("--loop needs --in-order.");
  if (inOrder && shape !== undefined && shape !== "cube") {
    throw new UsageError("--in-order stores its frames on the cube. Leave out --shape.");
  }
  return Boolean(inOrder);
}
