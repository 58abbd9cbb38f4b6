import type { Block, Placement } from "@spikehedron/geometry";
import { blocksOf } from "@spikehedron/geometry/internal";
import { cholesky, LowRankMatrix, Matrix, SparseMatrix } from "@spikehedron/linalg";
import { ActivityBits } from "./activity-bits.js";
import { removeSelfConnections } from "./self-connections.js";
import { whiten, type Group } from "./whiten.js";

/** The entries of Q to work on at a time: few enough to stay in cache, and to cost no memory. */
const GROUP = { entries: 2 ** 15, fewestFaces: 500 };

/** The closed form of the optimized rule. */
export interface LeastNorm {
  readonly decoders: LowRankMatrix;
  /** False when D H = X cannot be met without self-connections. */
  readonly isFreeOfSelf: boolean;
}

/**
 * The least-norm D with D H = X and E_j · D_j = 0 for each neuron j:
 *
 *     D = X H⁺ + Eᵀ diag(λ) Π,    Π = I − H H⁺,    (E Eᵀ ∘ Π) λ = −diag(E X H⁺)
 *
 * With HᵀH = L Lᵀ, Q = H L⁻ᵀ and Y = X L⁻ᵀ, this is D = (Y − Eᵀ diag(λ) Q) Qᵀ + Eᵀ diag(λ): rank p
 * plus a matrix as sparse as E. The system for λ splits over the polytope's blocks. On the cube
 * each is 2 × 2, the Woodbury correction for leaving out a row's own two neurons.
 *
 * @param ridge - Added to HᵀH, relative to its diagonal, to make D H = X a least-squares fit.
 */
export function leastNorm(placement: Placement, ridge = 0): LeastNorm {
  const { points, polytope } = placement;
  const activity = new ActivityBits(placement);
  const overlaps = activity.overlaps();
  for (let i = 0; i < overlaps.rows; i++) overlaps.set(i, i, overlaps.get(i, i) * (1 + ridge));
  const factor = cholesky(overlaps);
  const { rows: neurons, cols } = polytope.encoders;
  const left = new Matrix(cols, factor.rank);
  const right = new Matrix(factor.rank, neurons);
  const multipliers = new Float64Array(neurons);
  let isFreeOfSelf = true;
  const size = Math.max(GROUP.fewestFaces, GROUP.entries / points.rows);
  for (const group of groups(blocksOf(polytope), size)) {
    const { members, faces, dimensions } = group;
    const { basis, fit } = whiten(factor, group, activity, points);
    const removal = removeSelfConnections(members, basis, fit);
    faces.forEach((face, j) => {
      multipliers[face] = removal.multipliers[j];
      isFreeOfSelf &&= Math.abs(removal.remaining[j]) < 1e-3 * polytope.thresholds[face];
    });
    setColumns(right, faces, basis);
    setRows(left, dimensions, fit);
  }
  const sparse = scaleColumns(polytope.encoders.transpose(), multipliers);
  return { decoders: new LowRankMatrix({ left, right, sparse }), isFreeOfSelf };
}

function* groups(blocks: Iterable<Block>, size: number): Generator<Group, void, void> {
  let group: Group = { members: [], faces: [], dimensions: [] };
  for (const block of blocks) {
    if (group.faces.length >= size) {
      yield group;
      group = { members: [], faces: [], dimensions: [] };
    }
    group.members.push(block);
    for (const face of block.faces) group.faces.push(face);
    for (const dimension of block.dimensions) group.dimensions.push(dimension);
  }
  yield group;
}

/** Writes each row of the source into a column. */
function setColumns({ cols, data }: Matrix, columns: readonly number[], source: Matrix): void {
  const { rows: count, cols: height, data: values } = source;
  // Bands of rows keep both the reads and the writes in cache.
  for (let top = 0; top < height; top += 8) {
    const bottom = Math.min(top + 8, height);
    for (let j = 0; j < count; j++) {
      for (let i = top; i < bottom; i++) data[i * cols + columns[j]] = values[j * height + i];
    }
  }
}

function setRows({ cols, data }: Matrix, rows: readonly number[], { data: values }: Matrix): void {
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < cols; j++) data[rows[i] * cols + j] = values[i * cols + j];
  }
}

function scaleColumns(matrix: SparseMatrix, scales: Float64Array): SparseMatrix {
  const { rows, cols, starts, indices } = matrix;
  const values = matrix.values.map((value, at) => value * scales[indices[at]]);
  return new SparseMatrix({ rows, cols, starts, indices, values });
}
