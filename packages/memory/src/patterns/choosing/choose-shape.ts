import type { Problem } from "@spikehedron/geometry";
import { isInputError, type Matrix } from "@spikehedron/linalg";
import { design, type Design, type DesignOptions, type WithAuto } from "../storing/design.js";
import { tune, type Tuned } from "../tuning/tune.js";
import { contestFor } from "./contest.js";
import { tryOnCues, type Score } from "./try-on-cues.js";

/** Options of {@link designFor}. */
export interface ChoiceOptions extends WithAuto<DesignOptions> {
  readonly reset?: number;
  readonly rate?: number;
}

/** A design, with what choosing its shape has found out. */
export interface Chosen extends Design {
  readonly tuned?: Tuned;
  /** What was chosen and why, if the shape was left to be chosen. */
  readonly choice?: string;
}

/** One shape's showing: its network and score, or why it has none. */
type Entry =
  | { readonly name: string; readonly designed: Chosen; readonly score: Score }
  | { readonly name: string; readonly refusal: string };

/** The design on the shape that was given, or on the one that suits the patterns best. */
export function designFor(patterns: Matrix, options: ChoiceOptions): Promise<Chosen> {
  const { shape = options.continuous ? "auto" : undefined } = options;
  return shape === "auto"
    ? chooseShape(patterns, options)
    : design(patterns, { ...options, shape });
}

/**
 * Tries shapes from the most distributed code to the least, and takes the first that recalls nearly
 * all of its seeded noisy cues. If none does, it takes the one that recalled the most.
 */
async function chooseShape(patterns: Matrix, options: ChoiceOptions): Promise<Chosen> {
  const contest = contestFor(patterns, options);
  const entries: Entry[] = [];
  let refused: Design | undefined;
  for (const shape of contest.shapes) {
    const { name } = shape;
    const isLast = shape === contest.shapes.at(-1);
    try {
      const designed = await design(patterns, { ...options, shape });
      const { placement, learned } = designed;
      const isBuilt = placement && learned && (options.force || designed.problems.length === 0);
      const whole = isBuilt ? { ...designed, placement, learned } : undefined;
      const tuned = whole && tune(whole, { ...options, seed: options.seed ?? 0 });
      const problems = [...designed.problems, ...(tuned?.problems ?? [])];
      if (!whole || !tuned || (problems.length > 0 && !options.force)) {
        refused = { ...designed, problems };
        entries.push({ name, refusal: refusalOf(problems) });
        continue;
      }
      const score = tryOnCues(whole, tuned, contest, { ...options, isLast });
      entries.push({ name, designed: { ...designed, tuned }, score });
      if (score.passes) break;
    } catch (error) {
      // Too large for this shape, or not for the rule that was named. That only rules it out.
      const hasAnswer = refused !== undefined || entries.some((entry) => "score" in entry);
      if (!isInputError(error) || (isLast && !hasAnswer)) throw error;
      entries.push({ name, refusal: "cannot be built for them" });
    }
  }
  const scored = entries.filter((entry) => "score" in entry);
  const merit = ({ passes, recalled, tried }: Score): number => (passes ? 2 : recalled / tried);
  const [best] = scored.sort((a, b) => merit(b.score) - merit(a.score));
  const evidence = entries.map(describe).join("; ");
  if (!best) return { ...(refused as Design), choice: `No shape holds the patterns: ${evidence}.` };
  const reason = best.score.passes
    ? "the most distributed code that recalls noisy cues well"
    : "the best, though none recalls noisy cues well";
  const choice = `Chose ${best.name}, ${reason}. On cues with ${contest.cues}: ${evidence}.`;
  return { ...best.designed, choice };
}

function refusalOf([{ code }]: readonly Problem[]): string {
  if (code === "over-capacity") return "holds too few patterns";
  return code === "circuit" ? "does not work with this circuit" : "cannot store them";
}

function describe(entry: Entry): string {
  if ("refusal" in entry) return `${entry.name} ${entry.refusal}`;
  return `${entry.name} recalled ${entry.score.recalled} of ${entry.score.tried}`;
}
