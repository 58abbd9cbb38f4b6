import { demoDigits } from "@spikehedron/experiments/digits";
import { ruleFromName } from "@spikehedron/learning";
import { deriveSeed } from "@spikehedron/linalg";
import { store } from "@spikehedron/memory";
import type { DemoFlags } from "../commands/demo.js";
import { print, printJson } from "../terminal/print.js";

export async function demo({ rule, flip, seed, json }: DemoFlags): Promise<void> {
  const memory = await store(demoDigits(), { rule: ruleFromName(rule), seed });
  const results = memory.patterns.toRows().map((digit, target) => {
    const cue = memory.corrupt(digit, { flip, seed: deriveSeed(seed, target) });
    const start = performance.now();
    const { match, overlap, state, spikes } = memory.recall(cue, { target });
    return { match, overlap, state, spikes, seconds: (performance.now() - start) / 1000 };
  });
  if (json) return printJson({ results });
  print(`Recalled ${results.filter(({ match }, i) => match === i).length} of 10 digits.`);
}
