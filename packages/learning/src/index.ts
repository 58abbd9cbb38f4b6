/**
 * Learning rules, and what can be known of their networks before any simulation.
 * @module
 */
export { recurrentWeights } from "./coupling.js";
export { learn, type Learned, type Wiring } from "./learn.js";
export { optimized, type OptimizedOptions } from "./optimized.js";
export { ruleFromName } from "./rule-from-name.js";
export type { Rule, Solution } from "./rule.js";
export { hebbian, pseudoinverse } from "./symmetric-rules.js";
export type { ResetWindow } from "./window.js";
