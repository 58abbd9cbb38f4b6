import { addScaled, cholesky, createRandom, gram, type Matrix } from "@spikehedron/linalg";

const MAX_SWEEPS = 50;

/**
 * A classical Hopfield network of ±1 units with no self-connections, to compare with. Its weights
 * are X Xᵀ under the Hebbian rule, and X X⁺ under the pseudoinverse rule.
 * @returns A function from a cue to the state where updates, one unit at a time, come to rest.
 * @example
 * ```ts
 * import { hopfield } from "@spikehedron/experiments";
 * import { Matrix } from "@spikehedron/linalg";
 *
 * const recall = hopfield(Matrix.from([[1, 1, 1, -1, -1, -1]]), "hebbian");
 * console.log(recall(Float64Array.of(1, -1, 1, -1, -1, -1), 0).join(" ")); // → 1 1 1 -1 -1 -1
 * ```
 */
export function hopfield(
  patterns: Matrix,
  rule: "hebbian" | "pseudoinverse",
): (cue: Float64Array, seed: number) => Float64Array {
  const basis = rule === "hebbian" ? patterns : cholesky(gram(patterns)).forward(patterns);
  const weights = gram(basis.transpose());
  for (let i = 0; i < weights.rows; i++) weights.set(i, i, 0);
  return (cue, seed) => {
    const random = createRandom(seed, "update order");
    const state = cue.slice();
    const fields = weights.apply(state);
    for (let sweep = 0, isMoving = true; isMoving && sweep < MAX_SWEEPS; sweep++) {
      isMoving = false;
      for (const i of random.sample(state.length, state.length)) {
        if (fields[i] * state[i] > -1e-9) continue;
        state[i] *= -1;
        addScaled(fields, 2 * state[i], weights.row(i));
        isMoving = true;
      }
    }
    return state;
  };
}
