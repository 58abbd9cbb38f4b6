/** A failure that the command has explained already, so that only its exit code is left to give. */
export class ReportedFailure extends Error {
  override name = "ReportedFailure";
}
