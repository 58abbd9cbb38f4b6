import { palette } from "@spikehedron/plots";

/** The paper's rules, each with the color that it has in every figure. */
export const RULE_COLORS = {
  hebbian: palette[2],
  pseudoinverse: palette[1],
  optimized: palette[0],
};

export type RuleName = keyof typeof RULE_COLORS;

export const RULE_NAMES = Object.keys(RULE_COLORS) as RuleName[];

export const RULE_TITLES: Record<RuleName, string> = {
  hebbian: "Hebbian",
  pseudoinverse: "Pseudoinverse",
  optimized: "Optimized",
};
