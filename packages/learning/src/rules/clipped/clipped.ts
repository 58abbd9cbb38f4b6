import type { Placement } from "@spikehedron/geometry";
import { InputError, LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";
import type { Rule } from "../../rule.js";
import { judgeCliques } from "./judge-cliques.js";

/** The most pairs of neurons that may be connected. */
const MAX_CONNECTIONS = 2 ** 23;

/**
 * Willshaw's rule, for the orthant and the sparse shape: W_ij = 1/k if neurons i and j were ever
 * active together, and 0 if not, for k active neurons on average. It is local and takes one pass.
 * Each pattern becomes a clique of the connections, and sparse ones fit several to a neuron.
 * @example
 * ```ts
 * import { orthant, place } from "@spikehedron/geometry";
 * import { clipped, learn } from "@spikehedron/learning";
 *
 * const placement = await place(orthant(), [[1, 1, -1, -1], [-1, -1, 1, 1]]);
 * const { decoders } = await learn(placement, clipped());
 * console.log(decoders.column(0).join(" ")); // → 0.5 0.5 0 0
 * ```
 */
export function clipped(): Rule {
  return {
    name: "clipped",
    solve(placement) {
      if (!placement.code) {
        throw new InputError(
          "The clipped rule needs a shape with one axis for each neuron. Use the orthant or the " +
            "sparse shape, or another rule.",
        );
      }
      const { active } = placement;
      const weight = active.length / active.reduce((sum, { length }) => sum + length, 0);
      const sparse = connect(placement, weight);
      const [left, right] = [new Matrix(sparse.rows, 0), new Matrix(0, sparse.rows)];
      // E = I, so D is W.
      const decoders = new LowRankMatrix({ left, right, sparse });
      return { decoders, ...judgeCliques(active, sparse, weight) };
    },
  };
}

/** This weight between each two neurons that share a pattern. The reset replaces the diagonal. */
function connect({ active, polytope }: Placement, weight: number): SparseMatrix {
  const neurons = polytope.encoders.rows;
  const patternsOf = Array.from({ length: neurons }, (): (readonly number[])[] => []);
  for (const pattern of active) for (const neuron of pattern) patternsOf[neuron].push(pattern);
  const lastPartner = new Int32Array(neurons).fill(-1);
  let connections = 0;
  return SparseMatrix.generate(neurons, neurons, (i) => {
    const row: [number, number][] = [];
    for (const pattern of patternsOf[i]) {
      for (const j of pattern) {
        if (lastPartner[j] !== i) row.push([j, weight]);
        lastPartner[j] = i;
      }
    }
    if ((connections += row.length) <= MAX_CONNECTIONS) return row;
    throw new InputError(
      `The clipped rule would connect more than ${MAX_CONNECTIONS} pairs of neurons: the ` +
        "patterns are too many or too dense for it. Use the sparse shape for dense patterns.",
    );
  });
}
