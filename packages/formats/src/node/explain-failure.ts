import { InputError } from "@spikehedron/linalg";

const DENIED = "permission is denied. Check the rights to the file and its folder.";
const FULL = "the disk is full. Make room, or write elsewhere.";

const EXPLANATIONS: Record<string, string | undefined> = {
  ENOENT: "there is no such file or folder. Check the path.",
  ENOTDIR: "a part of the path is a file, not a folder. Check the path.",
  EISDIR: "it is a folder. Give the path of a file.",
  EACCES: DENIED,
  EPERM: DENIED,
  ELOOP: "its symbolic links lead in a circle. Check the path.",
  ENAMETOOLONG: "its name is too long. Use a shorter one.",
  EROFS: "the disk is read-only. Write elsewhere.",
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: "the file is larger than this system allows. Write elsewhere.",
};

/** Throws a failed system call as an `InputError`, and any other error as it is. */
export function explainFailure(error: unknown): never {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (!code || !syscall) throw error;
  throw new InputError(EXPLANATIONS[code] ?? `${message}.`, { cause: error });
}
