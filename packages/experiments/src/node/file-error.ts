import { InputError } from "@spikehedron/linalg";

const CAUSES: Record<string, string> = {
  EACCES: "permission is denied",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file of that name is in the way",
  EISDIR: "it is a folder",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
};

/** The code of a system error, such as `ENOENT`. */
function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Does something to a file, and turns what the system refuses into a message for the user. */
export function onFile<Result>(verb: "read" | "write", path: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    const cause = CAUSES[errorCode(error) ?? ""] ?? error.message;
    throw new InputError(`Cannot ${verb} ${path}: ${cause}.`);
  }
}
