import type { Problem } from "@spikehedron/geometry";
import { InputError } from "@spikehedron/linalg";
import { StorageError } from "@spikehedron/memory";
import { listed, named } from "../terminal/wording.js";

const SHOWN = 10;
/** The problems whose messages offer a best-effort fit. */
const FIT_HELPS = ["conflict", "limits", "not-converged"];

/** Why patterns cannot be stored, with the labels of those at fault and the flags that help. */
export function explainProblems(
  problems: readonly Problem[],
  labels?: readonly string[] | null,
): string {
  const atFault = [...new Set(problems.flatMap(({ patterns }) => patterns))];
  const messages = problems.slice(0, SHOWN).map(({ message }) => message);
  const lines = [
    isShapeAtFault(problems)
      ? "This shape cannot hold any pattern."
      : "These patterns cannot be stored.",
    ...messages,
    problems.length > SHOWN && `There are ${problems.length - SHOWN} more like these.`,
    labels && atFault.length > 0 && `At fault: ${listed(atFault.map((i) => named(i, labels)))}.`,
    problems.some(({ code }) => FIT_HELPS.includes(code)) &&
      "--best-effort asks for a best-effort fit.",
  ];
  return lines.filter(Boolean).join("\n");
}

/** A shape that is open on some side fails whatever the data are. */
function isShapeAtFault(problems: readonly Problem[]): boolean {
  return problems.some(({ code }) => code === "unbounded");
}

/** Waits for a store or a revision, and explains its failure as {@link explainProblems} does. */
export async function explaining<T>(work: Promise<T>, labels?: readonly string[]): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof StorageError)) throw error;
    const advice = error.choice ?? "--shape auto chooses a shape that holds them.";
    throw new InputError(`${explainProblems(error.problems, labels)}\n${advice}`, { cause: error });
  }
}
