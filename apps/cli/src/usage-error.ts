/** Flags that are wrong whatever the files hold. It ends the command with exit code 2. */
export class UsageError extends Error {
  override name = "UsageError";
}
