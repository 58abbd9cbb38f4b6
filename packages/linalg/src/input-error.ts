/**
 * A fault in what the caller gave. Its message names the parameter or file, the cause and the
 * cure, so a program can show it as it is. Any other error from these packages is a bug.
 */
export class InputError extends Error {
  override name = "InputError";
}
