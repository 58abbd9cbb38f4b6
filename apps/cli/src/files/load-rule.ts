import { readPatterns } from "@spikehedron/formats";
import { loadFile } from "@spikehedron/formats/node";
import { optimized, ruleFromName, type Rule } from "@spikehedron/learning";
import type { Matrix } from "@spikehedron/linalg";
import type { LearningFlags } from "../flags/learning.js";
import { note } from "../terminal/print.js";
import { UsageError } from "../usage-error.js";

/** The rule that the flags ask for, or undefined if they say nothing of it. */
export async function loadRule(flags: LearningFlags): Promise<Rule | undefined> {
  const { rule, epochs, maxWeight, mask, bestEffort } = flags;
  if (epochs !== undefined && rule !== "online") {
    throw new UsageError("--epochs needs --rule online.");
  }
  if (maxWeight === undefined && mask === undefined && !bestEffort) {
    return rule === undefined ? undefined : ruleFromName(rule, { epochs });
  }
  if (rule !== undefined && rule !== "optimized") {
    throw new UsageError("--max-weight, --mask and --best-effort need --rule optimized.");
  }
  return optimized({
    maxWeight,
    bestEffort,
    mask: mask === undefined ? undefined : await loadMask(mask),
  });
}

async function loadMask(path: string): Promise<Matrix> {
  const { patterns } = await readPatterns(await loadFile(path), {
    raw: true,
    transpose: false,
  });
  const allowed = patterns.data.reduce((sum, value) => sum + Number(value === 1), 0);
  note(`Read a ${patterns.rows}×${patterns.cols} mask from ${path}: ${allowed} entries are 1.`);
  return patterns;
}
