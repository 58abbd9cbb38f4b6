import { blame, type Block, type Placement } from "@spikehedron/geometry";
import { InputError, Matrix, solveQp, type QpSolver } from "@spikehedron/linalg";
import type { MatrixLike } from "@spikehedron/linalg";
import { blockProgram, type Equation } from "./block-program.js";
import { patternsAtFault } from "./conflicts.js";
import type { Solution } from "../../rule.js";

const RULED_OUT =
  "no decoders within the limits on the weights can store them. Raise the largest weight, " +
  "allow more connections, or ask for a best-effort fit.";
const NOT_CONVERGED =
  "the solver did not converge, so it is not known whether decoders within the limits exist. " +
  "Loosen the limits, give the solver more iterations, or ask for a best-effort fit.";

interface Limits {
  readonly maxWeight?: number;
  readonly mask?: MatrixLike;
  readonly solver?: QpSolver;
}

/**
 * The optimized rule under a bound on |D| and a mask. It is one quadratic program for each block
 * whose `free` decoders break the limits. A block with no exact solution gets a least-squares fit.
 */
export async function solveWithinLimits(
  placement: Placement,
  free: Matrix,
  { maxWeight = Infinity, mask, solver }: Limits,
): Promise<Solution> {
  const { rows, cols: neurons } = free;
  const allowed = mask && checkMask(Matrix.from(mask, "mask"), rows, neurons);
  const decoders = new Matrix(rows, neurons, free.data.slice());
  let [isExact, isRuledOut] = [true, false];
  for (const block of placement.blocks) {
    const zeros = forbiddenConnections(placement, block, allowed);
    const own = free.selectRows(block.dimensions).data;
    const isWithinLimits =
      own.every((value) => Math.abs(value) <= maxWeight) &&
      zeros.every((terms) => Math.abs(terms.reduce((sum, [i, e]) => sum + e * own[i], 0)) < 1e-9);
    let fit: Float64Array = own;
    if (!isWithinLimits) {
      const solve = (soft: boolean): ReturnType<typeof solveQp> =>
        solveQp(blockProgram(placement, block, { zeros, maxWeight, soft }), { solver });
      const hard = await solve(false);
      isExact &&= hard.status === "solved";
      isRuledOut ||= hard.status === "infeasible";
      fit = (hard.status === "solved" ? hard : await solve(true)).x;
    }
    // The solver meets limits to its tolerance; hardware needs them met exactly.
    const x = fit.map((value) => Math.max(-maxWeight, Math.min(maxWeight, value)));
    for (const terms of zeros) if (terms.length === 1) x[terms[0][0]] = 0;
    block.dimensions.forEach((dimension, k) => {
      decoders.row(dimension).set(x.subarray(k * neurons, (k + 1) * neurons));
    });
  }
  const atFault = isExact ? [] : patternsAtFault(placement, decoders);
  if (atFault.length === 0) return { decoders, problems: [] };
  const problem = isRuledOut
    ? blame("limits", atFault, RULED_OUT)
    : blame("not-converged", atFault, NOT_CONVERGED);
  return { decoders, problems: [problem] };
}

function checkMask(mask: Matrix, dimensions: number, neurons: number): Matrix {
  if (mask.cols !== neurons || (mask.rows !== neurons && mask.rows !== dimensions)) {
    throw new InputError(
      `mask must be ${neurons}×${neurons} (neuron to neuron) or ${dimensions}×${neurons} ` +
        `(on the decoders), but is ${mask.rows}×${mask.cols}.`,
      { parameter: "mask" },
    );
  }
  if (mask.data.some((value) => value !== 0 && value !== 1)) {
    throw new InputError("mask must hold only 1 (allowed) and 0 (not allowed).", {
      parameter: "mask",
    });
  }
  return mask;
}

/** The sums of a block's decoders that must be 0: self-connections, and what the mask forbids. */
function forbiddenConnections(placement: Placement, block: Block, mask?: Matrix): Equation[] {
  const neurons = placement.polytope.encoders.rows;
  const zeros: Equation[] = [];
  block.faces.forEach((receiver, i) => {
    const encoder = [...block.encoders.row(i).entries()].filter(([, value]) => value !== 0);
    for (let sender = 0; sender < neurons; sender++) {
      const isForbidden =
        sender === receiver
          ? placement.decoders === undefined
          : mask?.rows === neurons && mask.get(receiver, sender) === 0;
      if (isForbidden) zeros.push(encoder.map(([k, value]) => [k * neurons + sender, value]));
    }
  });
  if (mask && mask.rows !== neurons) {
    mask.selectRows(block.dimensions).data.forEach((value, i) => value || zeros.push([[i, 1]]));
  }
  return zeros;
}
