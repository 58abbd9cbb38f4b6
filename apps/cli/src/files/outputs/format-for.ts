import { formatOf } from "@spikehedron/formats";
import { UsageError } from "../../usage-error.js";

/** The format that the extension of a flag's file asks for. */
export function formatFor<Format extends string>(
  flag: string,
  path: string,
  formats: readonly Format[],
): Format {
  try {
    return formatOf(path, formats);
  } catch (error) {
    throw new UsageError(`${flag} ${(error as Error).message}`);
  }
}

/** The container for named arrays that a file's name asks for. */
export function arrayFormat(path: string): "npz" | "mat" {
  return /\.mat$/i.test(path) ? "mat" : "npz";
}
