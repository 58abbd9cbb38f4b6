import { blame } from "@spikehedron/geometry";
import type { SparseMatrix } from "@spikehedron/linalg";
import type { Solution } from "../../rule.js";

/** The share of the patterns that may be lost, with a warning, before the whole set is refused. */
const BEARABLE_LOSS = 0.2;
/** With fewer close rivals than this by chance per pattern, those that exist come from the data. */
const RARE = 0.005;
/** The largest useful reset, in weights. */
const SOFTEST = 2.5;

/** The silent neurons that are connected to the most of a pattern's neurons. */
interface Rivals {
  /** How many of the pattern's neurons they are not connected to. */
  readonly gap: number;
  readonly count: number;
}

/**
 * The stability of cliques with the weight w. Active neurons share the rate evenly above γ = −w. A
 * rival that lacks g of a pattern's connections fires above γ = (g − 1) w, at first too slowly to be
 * read as on. So a pattern is lost if g = 0, and if g = 1 unless γ < 0, where the first of two
 * unconnected neurons silences the other. A positive reset lets both fire until the rest of the
 * pattern decides, which corrects far more errors in a crowded network.
 */
export function judgeCliques(
  active: readonly (readonly number[])[],
  connections: SparseMatrix,
  weight: number,
): Pick<Solution, "problems" | "stability"> {
  const rivals = active.map((neurons) => rivalsOf(neurons, connections));
  const within = (gap: number): number[] => [...rivals.keys()].filter((i) => rivals[i].gap <= gap);
  const bearable = BEARABLE_LOSS * active.length;
  const isCrowded = chanceRivals(connections, 1 / weight) > RARE;
  const widestLost = isCrowded && within(1).length <= bearable ? 1 : 0;
  const lost = within(widestLost);
  const held = rivals.filter(({ gap }) => gap > widestLost);
  const gap = held.reduce((least, { gap }) => Math.min(least, gap), Infinity);
  const high = (gap - 1) * weight;
  const reset = gap === 1 ? -weight / 2 : Math.min(0.9 * high, SOFTEST * weight);
  const explanation =
    `the clipped rule connects another neuron to ${widestLost ? "all or all but one" : "all"} of ` +
    "the active ones, so the recall gains a wrong bit. That happens to a pattern with few bits " +
    "on, to one that lies within another, and when patterns are too many or too dense. Leave " +
    "them out, or use the sparse shape with enough neurons.";
  const faults = lost.length > 0 ? [blame("crowded", lost, explanation)] : [];
  const residuals = new Float64Array(active.length);
  for (const i of lost) residuals[i] = Math.sqrt(rivals[i].count / (active[i].length || 1));
  const isRefused = lost.length > bearable;
  return {
    problems: isRefused ? faults : [],
    stability: {
      window: { low: -weight, high: held.length > 0 ? high : -weight },
      reset: Number(reset.toPrecision(4)),
      residuals,
      lost,
      warnings: isRefused ? [] : faults,
    },
  };
}

function rivalsOf(neurons: readonly number[], { rows, starts, indices }: SparseMatrix): Rivals {
  const links = new Int32Array(rows);
  for (const i of neurons) for (let at = starts[i]; at < starts[i + 1]; at++) links[indices[at]]++;
  for (const i of neurons) links[i] = 0;
  let [most, count] = [0, 0];
  for (let i = 0; i < rows; i++) {
    if (links[i] > most) [most, count] = [links[i], 0];
    if (links[i] === most) count++;
  }
  return { gap: neurons.length - most, count };
}

/** The rivals with g = 1 that a pattern of k neurons would have if the connections were random. */
function chanceRivals({ rows, values }: SparseMatrix, active: number): number {
  return rows * active * (values.length / rows ** 2) ** (active - 1);
}
