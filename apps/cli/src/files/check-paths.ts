import { isShapePath } from "@spikehedron/geometry/internal";
import { UsageError } from "../usage-error.js";
import { checkOutputs } from "./outputs/check-outputs.js";

/** The flags of the commands that learn, as far as they name files. */
interface PathFlags {
  readonly output?: string;
  readonly values?: string;
  readonly mask?: string;
  readonly shape?: string;
}

/**
 * Checks all the paths of a command before it reads anything.
 * @param outputs - Outputs other than `--output`, by their flags.
 */
export function checkPaths(
  paths: readonly string[],
  { output, values, mask, shape }: PathFlags,
  outputs: Readonly<Record<string, string | undefined>> = {},
): void {
  const module = shape !== undefined && isShapePath(shape) ? shape : undefined;
  const inputs = [...paths, values, mask, module].filter((path) => path !== undefined);
  if (inputs.filter((path) => path === "-").length > 1) {
    throw new UsageError("Only one input can come from stdin, but - is given twice.");
  }
  checkOutputs(Object.entries({ "--output": output, ...outputs }), inputs);
}
