import { cholesky, dot, gram, Matrix, multiply, type SparseMatrix } from "@spikehedron/linalg";
import type { CueMap } from "../../codes/code.js";
import { extentOf, standardize } from "../../codes/cue-map.js";
import type { OnProgress } from "../../progress.js";

const FEWEST_BLOCKS = 4;
const LONGEST_BLOCK = 256;

/**
 * The weights from the cue: each neuron sums the templates of its patterns. With the centered
 * patterns z, and a ridge λ = p σ² for a cue error σ, the template of pattern μ is
 *
 *     t_μ = (Z Zᵀ + λ I)⁻¹ z_μ,    and it gives a cue c    (t_μ · c + 1/p) / √(t_μ · z_μ + 1/p).
 *
 * Without the root, this is a ridge regression from the patterns to the code, in which unusual
 * patterns drown out typical ones. With it, no template answers a clean cue more than its own does.
 *
 * Z Zᵀ is taken in blocks of neighboring entries. No block then counts on another to cancel what it
 * adds, so a cue with a whole part missing still works, and long patterns stay cheap.
 *
 * @param cueError - σ², as a share of the variance of an entry.
 */
export function fitCueMap(
  points: Matrix,
  code: SparseMatrix,
  cueError: number,
  onProgress?: OnProgress,
): CueMap {
  const extent = extentOf(points);
  const centered = standardize(points, extent);
  const ridge = (cueError * dot(centered.data, centered.data)) / points.cols || 1;
  const templates = whiten(centered.transpose(), ridge, onProgress).transpose();
  const intercept = 1 / points.rows;
  const biases = Float64Array.from(templates.toRows(), (template, pattern) => {
    const length = Math.sqrt(dot(template, centered.row(pattern)) + intercept);
    for (let k = 0; k < template.length; k++) template[k] /= length;
    return intercept / length;
  });
  const byNeuron = code.transpose();
  const weights = multiply(byNeuron, templates);
  return { kind: "product", weights, bias: byNeuron.apply(biases), ...extent };
}

/** (Z Zᵀ + λ I)⁻¹ Z for each block of the rows of Z. */
function whiten({ rows, cols, data }: Matrix, ridge: number, onProgress?: OnProgress): Matrix {
  const whitened = new Matrix(rows, cols);
  const total = Math.min(rows, Math.max(FEWEST_BLOCKS, Math.ceil(rows / LONGEST_BLOCK)));
  for (let done = 0; done < total; done++) {
    const [start, end] = [done, done + 1].map((block) => Math.round((block * rows) / total));
    const block = new Matrix(end - start, cols, data.subarray(start * cols, end * cols));
    const products = gram(block);
    for (let k = 0; k < block.rows; k++) products.set(k, k, products.get(k, k) + ridge);
    const factor = cholesky(products);
    whitened.data.set(factor.backward(factor.forward(block)).data, start * cols);
    onProgress?.({ step: "fitting the weights from the cue", done: done + 1, total });
  }
  return whitened;
}
