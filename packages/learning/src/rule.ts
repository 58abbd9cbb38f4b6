import type { Placement, PlainOptions, Problem } from "@spikehedron/geometry";
import type { LowRankMatrix, Matrix } from "@spikehedron/linalg";

/** What a rule finds. */
export interface Solution {
  /** D (K × N), in units where an active neuron's rate is 1. */
  readonly decoders: Matrix | LowRankMatrix;
  /** Why the patterns cannot be stored. None by default. */
  readonly problems?: readonly Problem[];
}

/** A learning rule: it chooses decoders D so that D H is, or is near, X. */
export interface Rule {
  /** Shown to users and saved with a memory. */
  readonly name: string;
  /** What {@link ruleFromName} needs besides the name to make this rule again. It is saved too. */
  readonly options?: PlainOptions;
  /** Whether patterns that cannot all be stored get warnings rather than a refusal. */
  readonly bestEffort?: boolean;
  /** Finds the decoders. */
  solve(placement: Placement): Solution | Promise<Solution>;
}
