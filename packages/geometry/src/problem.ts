/** A reason why patterns cannot be stored, or may be recalled badly. */
export interface Problem {
  /** The kind, for programs: `"off-vertex"`, `"conflict"`, `"over-capacity"` and so on. */
  readonly code: string;
  /** The cause and the cure, for people. */
  readonly message: string;
  /** The patterns at fault, counted from 0. */
  readonly patterns: readonly number[];
}

/**
 * A problem whose message opens with the patterns at fault, as in "Patterns 2 and 5: …".
 * @param explanation - The cause and the cure.
 */
export function blame(code: string, patterns: readonly number[], explanation: string): Problem {
  const names = patterns.slice(0, 8).map(String);
  if (patterns.length > names.length) names.push(`${patterns.length - names.length} more`);
  const last = names.pop();
  const subject = names.length > 0 ? `Patterns ${names.join(", ")} and ${last}` : `Pattern ${last}`;
  return { code, patterns, message: `${subject}: ${explanation}` };
}
