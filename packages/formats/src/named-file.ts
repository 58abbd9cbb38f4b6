import { InputError } from "@spikehedron/linalg";

/** A file in memory. */
export interface NamedFile {
  /** What messages and labels call it. The format is recognized from the bytes alone. */
  readonly name: string;
  /** Its content. */
  readonly bytes: Uint8Array;
}

/** Runs `work`, and puts the file's name before the message of any `InputError`. */
export async function inFile<T>(name: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name}: ${error.message}`, { cause: error });
  }
}
