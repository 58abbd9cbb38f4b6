import { check, createCircuit, type Report } from "@spikehedron/memory";
import type { CheckFlags } from "./flags.js";
import { circuitOptions } from "../../flags/circuit.js";
import { isInOrder } from "../../flags/order.js";
import { figuresOf } from "../../reports/check-figures.js";
import { formatResiduals } from "../../reports/describe-memory.js";
import { explainProblems } from "../../reports/explain-problems.js";
import { checkPaths } from "../../files/check-paths.js";
import { loadPatterns } from "../../files/load-patterns.js";
import { loadRule } from "../../files/load-rule.js";
import { shapeOrAuto } from "../../files/load-shape.js";
import { ReportedFailure } from "../../reported-failure.js";
import { note, print, printJson, warn } from "../../terminal/print.js";
import { counted, fields } from "../../terminal/wording.js";
import { showStep } from "../../terminal/with-progress.js";
import { checkInOrder } from "./check-in-order.js";

export async function action(paths: readonly string[], flags: CheckFlags): Promise<void> {
  checkPaths(paths, flags);
  if (isInOrder(flags)) return checkInOrder(paths, flags);
  const [shape, rule] = [await shapeOrAuto(flags.shape), await loadRule(flags)];
  const { patterns, labels, keyLength } = await loadPatterns(paths, shape, flags);
  const circuit = createCircuit(circuitOptions(flags));
  const { seed, continuous, json } = flags;

  const onVerdict = (verdict: Report): void => {
    const { shape, rule, choice, feasible, residuals, warnings, problems } = verdict;
    for (const { message } of warnings) warn(message);
    if (!json) {
      print(fields({ shape, rule, circuit: circuit.name, ...figuresOf(verdict) }));
      if (flags.bestEffort && residuals) print(formatResiduals(residuals, labels));
      if (choice) print(choice);
      if (feasible) print(verdictOn(verdict, patterns.rows));
    }
    if (!feasible) note(`error: ${explainProblems(problems, labels)}`);
  };
  const report = await check(patterns, {
    ...{ shape, rule, circuit, continuous, keyLength, seed, onVerdict },
    onProgress: showStep,
  });

  const { feasible, residuals, suggestion } = report;
  if (json) {
    const subject = { patterns: patterns.rows, length: patterns.cols, labels: labels ?? null };
    printJson({
      ...report,
      residuals: residuals && [...residuals],
      ...subject,
      circuit: circuit.name,
    });
  }
  if (feasible) return;
  if (suggestion) {
    const rule = flags.rule === undefined ? "" : "its own rule on ";
    note(`They can be stored with ${rule}--shape ${suggestion}.`);
    note("--shape auto chooses a shape by trying it on noisy cues.");
  }
  throw new ReportedFailure();
}

/** A rule may find weights for patterns that its network then does not hold. */
function verdictOn({ lost }: Report, count: number): string {
  const patterns = counted(count, "pattern");
  if (!lost?.length) return `The ${patterns} can be stored.`;
  const which =
    lost.length === count ? `The ${patterns}` : `At least ${lost.length} of the ${patterns}`;
  return `${which} will not be recalled, even from a clean cue. Try another --rule or --shape.`;
}
