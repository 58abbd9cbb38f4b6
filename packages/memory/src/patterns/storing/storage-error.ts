import type { Problem } from "@spikehedron/geometry";
import { InputError } from "@spikehedron/linalg";

const SHOWN = 5;

/** Patterns that the shape and rule cannot store. */
export class StorageError extends InputError {
  override name = "StorageError";
  /** Each cause, with the patterns at fault. */
  readonly problems: readonly Problem[];

  /** The message lists the first few problems, one a line. */
  constructor(problems: readonly Problem[]);
  /** The same, with a last line of advice. */
  constructor(problems: readonly Problem[], advice: string);
  constructor(problems: readonly Problem[], advice = "") {
    const lines = problems.slice(0, SHOWN).map(({ message }) => message);
    if (problems.length > SHOWN)
      lines.push(`There are ${problems.length - SHOWN} more like these.`);
    if (advice) lines.push(advice);
    super(lines.join("\n"));
    this.problems = problems;
  }
}
