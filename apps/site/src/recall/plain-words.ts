import type { Problem } from "@spikehedron/geometry";

/** The library's problems, by code, for readers who have not met the model yet. */
const PLAIN_WORDS: Record<string, string | undefined> = {
  "one-apart":
    "Two of the red patterns differ in just one pixel. The network works out each pixel from all the others, so it cannot tell them apart. Remove one.",
  conflict:
    "The red patterns ask for weights that contradict each other. Remove one of them, or try another shape.",
  "large-residual":
    "This rule mixes these patterns up, because they have so much in common. The optimized rule does not.",
  "empty-window": "The neurons of some patterns will not keep firing steadily together.",
};

/** Each kind of problem once, in plain words where there are any. */
export function inPlainWords(problems: readonly Problem[]): string[] {
  const firsts = problems.filter(({ code }, i) => problems.findIndex((p) => p.code === code) === i);
  return firsts.map(({ code, message }) => PLAIN_WORDS[code] ?? message);
}
