import { InputError } from "@spikehedron/linalg";
import { check, createCircuit, type Report } from "@spikehedron/memory";
import type { CheckFlags } from "./flags.js";
import { circuitOptions } from "../../flags/circuit.js";
import { figuresOf } from "../../reports/check-figures.js";
import { formatResiduals } from "../../reports/describe-memory.js";
import { explainProblems } from "../../reports/explain-problems.js";
import { checkPaths } from "../../files/check-paths.js";
import { loadPatterns } from "../../files/load-patterns.js";
import { loadRule } from "../../files/load-rule.js";
import { shapeOfFlag } from "../../files/load-shape.js";
import { print, printJson, warn } from "../../terminal/print.js";
import { counted, fields } from "../../terminal/wording.js";

export async function action(paths: readonly string[], flags: CheckFlags): Promise<void> {
  checkPaths(paths, flags);
  const [shape, rule] = [await shapeOfFlag(flags.shape), await loadRule(flags)];
  const { patterns, labels } = await loadPatterns(paths, shape, flags);
  const circuit = createCircuit(circuitOptions(flags));
  const report = await check(patterns, { shape, rule, circuit, seed: flags.seed });
  const { feasible, residuals } = report;
  for (const { message } of report.warnings) warn(message);

  if (flags.json) {
    const subject = { patterns: patterns.rows, length: patterns.cols, labels: labels ?? null };
    const names = { shape: shape.name, rule: rule?.name, circuit: circuit.name };
    printJson({ ...report, residuals: residuals && [...residuals], ...subject, ...names });
  } else {
    print(
      fields({ shape: shape.name, rule: rule?.name, circuit: circuit.name, ...figuresOf(report) }),
    );
    if (flags.bestEffort && residuals) print(formatResiduals(residuals, labels));
    if (feasible) print(verdictOn(report, patterns.rows));
  }
  if (!feasible) throw new InputError(explainProblems(report, labels));
}

/** A rule may find weights for patterns that its network then does not hold. */
function verdictOn({ lost }: Report, count: number): string {
  const patterns = counted(count, "pattern");
  if (!lost?.length) return `The ${patterns} can be stored.`;
  const which =
    lost.length === count ? `The ${patterns}` : `At least ${lost.length} of the ${patterns}`;
  return `${which} will not be recalled, even from a clean cue. Try another --rule or --shape.`;
}
