import type { Problem } from "@spikehedron/geometry";
import { InputError } from "@spikehedron/linalg";

const SHOWN = 5;

/** Patterns that the shape and rule cannot store. */
export class StorageError extends InputError {
  override name = "StorageError";
  /** Each cause, with the patterns at fault. */
  readonly problems: readonly Problem[];
  /** If the shape was `"auto"`, why each shape was ruled out. */
  readonly choice?: string;

  /** The message lists the first few problems, one per line. */
  constructor(problems: readonly Problem[]);
  /** The same, with a last line on other shapes: what `"auto"` found, or else that it may help. */
  constructor(problems: readonly Problem[], shapes: { readonly choice?: string });
  constructor(problems: readonly Problem[], shapes?: { readonly choice?: string }) {
    const lines = problems.slice(0, SHOWN).map(({ message }) => message);
    if (problems.length > SHOWN)
      lines.push(`There are ${problems.length - SHOWN} more like these.`);
    if (shapes) lines.push(shapes.choice ?? 'The shape "auto" chooses one that holds them.');
    super(lines.join("\n"));
    this.problems = problems;
    this.choice = shapes?.choice;
  }
}
