import { store } from "@spikehedron/memory";
import type { StoreFlags } from "./flags.js";
import { circuitOptions } from "../../flags/circuit.js";
import { explaining } from "../../reports/explain-problems.js";
import { checkPaths } from "../../files/check-paths.js";
import { loadPatterns } from "../../files/load-patterns.js";
import { loadRule } from "../../files/load-rule.js";
import { shapeOfFlag } from "../../files/load-shape.js";
import { saveMemory } from "../../files/save-memory.js";

export async function action(paths: readonly string[], flags: StoreFlags): Promise<void> {
  checkPaths(paths, flags);
  const [shape, rule] = [await shapeOfFlag(flags.shape), await loadRule(flags)];
  const { patterns, labels, convention, pairs } = await loadPatterns(paths, shape, flags);
  const { reset, rate, seed } = flags;
  const storing = store(patterns, {
    shape,
    rule,
    reset,
    rate,
    seed,
    labels,
    ...circuitOptions(flags),
  });
  await saveMemory({ memory: await explaining(storing, labels), convention, pairs }, flags);
}
