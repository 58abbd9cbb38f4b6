/** What an {@link InputError} says beside its message. */
export interface InputErrorOptions extends ErrorOptions {
  /** The kind of fault. By default, that of the `cause`, or else `invalid`. */
  readonly code?: string;
  /** The parameter to change, as the message spells it. By default, that of the `cause`. */
  readonly parameter?: string;
}

/**
 * A fault in what the caller gave. Its message names the parameter or file, the cause and the
 * cure, so a program can show it as it is. Any other error from these packages is a bug.
 */
export class InputError extends Error {
  override name = "InputError";
  /**
   * The kind of fault, such as `spike-budget` or `damaged-file`; `invalid` for most. Tell errors
   * apart by this, since the wording of a message may change.
   */
  readonly code: string;
  /** The parameter to change, as the message spells it, if there is one. */
  readonly parameter?: string;

  /** An error that wraps another `InputError` keeps its code and its parameter. */
  constructor(message?: string, options: InputErrorOptions = {}) {
    super(message, options);
    const inner = isInputError(options.cause) ? options.cause : undefined;
    this.code = options.code ?? inner?.code ?? "invalid";
    this.parameter = options.parameter ?? inner?.parameter;
  }
}

/**
 * Whether an error is an {@link InputError}. Unlike `instanceof`, it also knows those of the plots
 * package and of another copy of this one, such as a user's shape module may import.
 */
export function isInputError(error: unknown): error is InputError {
  return error instanceof InputError || (error instanceof Error && error.name === "InputError");
}
