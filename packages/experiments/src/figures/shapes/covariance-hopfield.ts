import { gram, Matrix } from "@spikehedron/linalg";

const MAX_UPDATES = 20;

/**
 * The Hebbian network in its form for sparse bits, to compare with (Tsodyks and Feigel'man 1988):
 * W = Σ (x − a)(x − a)ᵀ for bits x of mean a. In each update, the k units with the most input are on.
 * @returns A function from a cue of ±1 to the state where updates come to rest.
 */
export function covarianceHopfield(patterns: Matrix): (cue: Float64Array) => Float64Array {
  const { rows, cols, data } = patterns;
  const active = Math.round(data.filter((bit) => bit > 0).length / rows);
  const centered = Matrix.generate(
    cols,
    rows,
    (k, i) => Number(patterns.get(i, k) > 0) - active / cols,
  );
  const weights = gram(centered);
  // A self-connection of one pattern's worth keeps a unit that is on level with its partners.
  for (let i = 0; i < cols; i++) weights.set(i, i, 1);
  return (cue) => {
    let state = cue;
    for (let update = 0; update < MAX_UPDATES; update++) {
      const inputs = weights.apply(state.map((bit) => Number(bit > 0)));
      const winners = [...inputs.keys()].sort((a, b) => inputs[b] - inputs[a]).slice(0, active);
      if (winners.every((unit) => state[unit] > 0)) break;
      state = new Float64Array(cols).fill(-1);
      for (const unit of winners) state[unit] = 1;
    }
    return state;
  };
}
