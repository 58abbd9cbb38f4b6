import type { PlainOptions } from "@spikehedron/geometry";
import { InputError } from "@spikehedron/linalg";
import { clipped } from "./rules/clipped/clipped.js";
import { online } from "./rules/online.js";
import { optimized } from "./rules/optimized/optimized.js";
import type { Rule } from "./rule.js";
import { hebbian, pseudoinverse } from "./rules/symmetric-rules.js";

/** Reads `hebbian`, `pseudoinverse`, `optimized`, `clipped` or `online`. */
export function ruleFromName(name: string): Rule;
/** Makes a built-in rule again from its `name` and its `options`. */
export function ruleFromName(name: string, options: PlainOptions | undefined): Rule;
export function ruleFromName(name: string, options?: PlainOptions): Rule {
  const rule = [
    hebbian(),
    pseudoinverse(),
    optimized({ ...options }),
    clipped(),
    online({ ...options }),
  ].find((rule) => rule.name === name);
  if (rule) return rule;
  throw new InputError(
    `There is no rule named ${JSON.stringify(name)}. Choose hebbian, pseudoinverse, optimized, clipped or online.`,
  );
}
