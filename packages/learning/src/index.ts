/**
 * Learning rules, and what can be known of their networks before any simulation.
 * @module
 */
export { recurrentWeights } from "./wiring/coupling.js";
export { learn, type Learned, type Wiring } from "./learn.js";
export { optimized, type OptimizedOptions } from "./rules/optimized/optimized.js";
export { online, type OnlineOptions } from "./rules/online.js";
export { ruleFromName } from "./rule-from-name.js";
export { clipped } from "./rules/clipped/clipped.js";
export type { Rule, Solution, Stability, Teacher } from "./rule.js";
export { hebbian, pseudoinverse } from "./rules/symmetric-rules.js";
export type { ResetWindow } from "./stability/window.js";
