import { checkShape, randomPatterns } from "@spikehedron/geometry";
import { loadShape } from "@spikehedron/geometry/node";
import { InputError } from "@spikehedron/linalg";
import { check } from "@spikehedron/memory";
import { figuresOf } from "../../reports/check-figures.js";
import { print, printJson, warn } from "../../terminal/print.js";
import { counted, fields } from "../../terminal/wording.js";
import type { CheckShapeFlags } from "./flags.js";

export async function action(source: string, { json, ...sample }: CheckShapeFlags): Promise<void> {
  const shape = await loadShape(source);
  const problems = await checkShape(shape, sample);
  const { count, length, seed } = sample;
  const tried = `${counted(count, "random pattern")} of ${counted(length, "entry", "entries")}`;
  if (json) printJson({ shape: shape.name, conforms: problems.length === 0, problems, ...sample });
  if (problems.length > 0) {
    const faults = problems.map(({ code, message }) => `${code}: ${message}`);
    const isCrowded = problems.some(({ code }) => code === "over-capacity");
    const cure = isCrowded ? ["Lower --count, or raise --length."] : [];
    throw new InputError([`${source} fails on ${tried}.`, ...faults, ...cure].join("\n"));
  }
  if (json) return;

  // A shape can be sound and still hold few patterns, so these findings are only warnings.
  const report = await check(randomPatterns(shape, sample), { shape, seed });
  for (const { message } of [...report.problems, ...report.warnings]) warn(message);
  print(fields({ shape: shape.name, "tested on": tried, ...figuresOf(report) }));
  print("The shape passes every check.");
}
