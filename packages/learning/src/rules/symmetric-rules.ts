import type { Placement } from "@spikehedron/geometry";
import { cholesky, dot, gram, LowRankMatrix, Matrix, multiply } from "@spikehedron/linalg";
import { activityOf } from "../activity.js";
import { solveExactly } from "./optimized/conflicts.js";
import type { Rule } from "../rule.js";

/** D = X Mᵀ Eᵀ / |M_μ|², with M = Eᵀ H. On the cube M = X, and D = [A, −A] with A = X Xᵀ / K. */
export function hebbian(): Rule {
  return symmetricRule("hebbian", (points, sums) => {
    const scaled = sums.toRows().map((sum) => {
      const squaredLength = dot(sum, sum) || 1;
      return sum.map((value) => value / squaredLength);
    });
    return [points, Matrix.from(scaled)];
  });
}

/** D = X M⁺ Eᵀ, with M = Eᵀ H. On the cube M = X, and D = [A, −A] with A = X X⁺. */
export function pseudoinverse(): Rule {
  return symmetricRule("pseudoinverse", (points, sums) => {
    const factor = cholesky(gram(sums));
    return [factor.forward(points), factor.forward(sums)];
  });
}

/** A rule D = Uᵀ V Eᵀ, whose factors U and V come from Xᵀ and Mᵀ. */
function symmetricRule(
  name: string,
  factors: (points: Matrix, sums: Matrix) => [Matrix, Matrix],
): Rule {
  return {
    name,
    solve(placement: Placement) {
      const { encoders } = placement.polytope;
      const sums = multiply(encoders.transpose(), activityOf(placement).transpose()).transpose();
      const [u, v] = factors(placement.points, sums);
      const right = multiply(encoders, v.transpose()).transpose();
      for (const row of right.toRows()) for (const neuron of placement.dead) row[neuron] = 0;
      return {
        decoders: new LowRankMatrix({ left: u.transpose(), right }),
        // The reset overwrites the self-connections, so what needs them fails under any rule.
        problems: solveExactly(placement).problems,
      };
    },
  };
}
