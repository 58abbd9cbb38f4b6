import { InputError, type Matrix, type SparseMatrix } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import { activityMatrix, identity } from "../../codes/code.js";
import type { FaceContext, Faces, Shape } from "../../shape.js";
import { assignNeurons, livingNeurons } from "../assign-neurons.js";
import { bits } from "../bits.js";
import { realValues } from "../real-values.js";
import { fitCueMap } from "./fit-cue-map.js";
import { fitSigns, fitValues } from "./fit-readout.js";

/** Options of {@link sparse}. */
export interface SparseOptions {
  /** N, from 8 to 16,384. By default two for each pattern, and more for under 100 patterns. */
  readonly neurons?: number;
  /** The neurons that are active in a pattern, from 3 to 32. By default 8, or log₂ N if less. */
  readonly active?: number;
}

/** How the code is joined to one kind of data. */
interface Kind extends Pick<Shape, "alphabets" | "randomPattern"> {
  /** The most patterns per neuron that a linear read-out gives back. */
  readonly load: number;
  /** The variance of the cue's errors to fit for, as a share of the patterns' own. */
  readonly cueError: number;
  readonly fitReadout: typeof fitSigns;
}

const BITS: Kind = { alphabets: bits, load: 2, cueError: 1.5, fitReadout: fitSigns };
const REAL_VALUES: Kind = { ...realValues, load: 1, cueError: 0.25, fitReadout: fitValues };

/**
 * Puts dense patterns of ±1, or real values, behind an overlapping sparse code. Each pattern gets a
 * few of the N neurons. Weights from the cue excite these, the recurrent network completes their
 * set, and a read-out turns the set back into the pattern. It holds up to 2N patterns of bits or N
 * of real values, and takes the clipped rule unless another is named.
 * @example
 * ```ts
 * import { place, randomPatterns, sparse } from "@spikehedron/geometry";
 *
 * const shape = sparse({ neurons: 256 });
 * const { active } = await place(shape, randomPatterns(shape, { count: 300, length: 128 }));
 * console.log(active.length, active[0].length); // → 300 8
 * ```
 */
export function sparse(options: SparseOptions = {}): Shape {
  const { neurons, active } = options;
  if (neurons !== undefined) {
    checkNumber("neurons", neurons, { min: 8, max: 16_384, integer: true });
  }
  if (active !== undefined) checkNumber("active", active, { min: 3, max: 32, integer: true });
  return sparseFor(BITS, { neurons, active });
}

function sparseFor(kind: Kind, options: SparseOptions): Shape {
  const { neurons, active } = options;
  const size = (patterns: number): number => neurons ?? defaultNeurons(patterns, active);
  return {
    name: neurons === undefined ? "sparse" : `sparse:${neurons}`,
    options: { active },
    rule: "clipped",
    open: true,
    alphabets: kind.alphabets,
    randomPattern: kind.randomPattern,
    capacity: neurons === undefined ? undefined : () => kind.load * neurons,
    neurons: ({ patterns }) => size(patterns),
    withNeurons: (count) => sparseFor(kind, { active, neurons: neurons ?? count }),
    continuous: () => sparseFor(REAL_VALUES, options),
    faces(points: Matrix, context: FaceContext): Faces {
      const code = drawCode({ patterns: points.rows, neurons: size(points.rows), active }, context);
      const cue = fitCueMap(points, code, kind.cueError, context.onProgress);
      const readout = kind.fitReadout(points, code, context.onProgress);
      return { encoders: identity(code.cols), code: { active: code, cue, readout } };
    },
  };
}

/**
 * With 2p neurons, each serves four patterns. Few patterns need more, so that few pairs of neurons
 * are connected; very many get fewer, so that they still fit in memory.
 */
function defaultNeurons(patterns: number, active = 8): number {
  const few = active * Math.min(patterns, 2.5 * Math.sqrt(patterns));
  return Math.ceil(Math.max(8, few, Math.min(2 * patterns, 8192), 1.25 * patterns));
}

function drawCode(
  size: { patterns: number; neurons: number; active?: number },
  { random, dead }: FaceContext,
): SparseMatrix {
  const living = livingNeurons(size.neurons, dead);
  const active = size.active ?? Math.max(3, Math.min(8, Math.floor(Math.log2(living.length))));
  if (active > living.length) {
    throw new InputError(
      `A pattern needs ${active} active neurons, but there are only ${living.length}. Use more.`,
    );
  }
  const owned = assignNeurons({ patterns: size.patterns, neurons: living.length, active }, random);
  const byNeuron = Array.from({ length: size.neurons }, (): number[] => []);
  living.forEach((neuron, i) => (byNeuron[neuron] = owned[i]));
  return activityMatrix(byNeuron, size.patterns).transpose();
}
