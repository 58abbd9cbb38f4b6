import { cube, randomPatterns } from "@spikehedron/geometry";
import { online } from "@spikehedron/learning";
import { addScaled, createRandom, deriveSeed, norm, type Matrix } from "@spikehedron/linalg";
import { recallDamaged, store, type Memory } from "@spikehedron/memory";

/** What a memory can do at one moment of a lesson. */
export interface Moment {
  /** The passes so far, or the new patterns so far. */
  readonly step: number;
  /** For each cue, whether it came back with every bit right. */
  readonly recalled: readonly boolean[];
  /** A relative error, which each lesson defines. */
  readonly error: number;
}

/** One network's part in the figure. */
export interface Lesson {
  readonly count: number;
  readonly length: number;
  readonly cues: number;
  readonly seed: number;
  readonly pause: () => Promise<void>;
}

/** The reset and the rate stay fixed, so that nothing but the weights can explain a change. */
const NEURONS = { reset: 1.5, rate: 20 };
const FLIP = 0.1;

/**
 * Learns from nothing. The error is the distance of the decoders from the optimized rule's.
 * @param passes - When to look, in rising order.
 */
export async function learnFromNothing(
  lesson: Lesson,
  passes: readonly number[],
): Promise<{ moments: Moment[]; memory: Memory }> {
  const { count, length, seed, pause } = lesson;
  const patterns = randomPatterns(cube(), { count, length, seed });
  const options = { ...NEURONS, seed, force: true };
  const best = (await store(patterns, options)).decoders.toDense();
  const random = createRandom(seed, "passes");
  const moments: Moment[] = [];
  let memory = await store(patterns, { ...options, rule: online({ epochs: passes[0] }) });
  for (const [i, step] of passes.entries()) {
    await pause();
    if (i > 0) {
      const more = Array.from({ length: step - passes[i - 1] }, () => [
        ...random.sample(count, count),
      ]);
      memory = await memory.show(patterns.selectRows(more.flat()));
    }
    const error = distance(memory.decoders.toDense(), best);
    moments.push({ step, recalled: recallFirst(memory, lesson), error });
  }
  return { moments, memory };
}

/**
 * Shows new patterns to a memory, and tests the old ones. The error is their mean residual.
 * @param totals - After how many new patterns to look, in rising order.
 * @param rehearsals - The passes through the old patterns that follow each new one.
 */
export async function learnNewPatterns(
  lesson: Lesson,
  learned: Memory,
  totals: readonly number[],
  rehearsals: number,
): Promise<Moment[]> {
  const { count, length, seed, pause } = lesson;
  const most = totals[totals.length - 1];
  const fresh = randomPatterns(cube(), { count: most, length, seed: deriveSeed(seed, "new") });
  const random = createRandom(seed, "rehearsals");
  const rehearse = (): Float64Array[] =>
    Array.from({ length: rehearsals }, () =>
      learned.patterns.selectRows(random.sample(count, count)).toRows(),
    ).flat();
  const moments: Moment[] = [];
  let memory = learned;
  for (const [i, step] of totals.entries()) {
    await pause();
    const shown = fresh.toRows().slice(totals[i - 1] ?? 0, step);
    if (shown.length > 0) memory = await memory.show(shown.flatMap((row) => [row, ...rehearse()]));
    const error = memory.residuals.subarray(0, count).reduce((a, b) => a + b) / count;
    moments.push({ step, recalled: recallFirst(memory, lesson), error });
  }
  return moments;
}

/** The same cues at every moment. They are of the first patterns, which are the old ones. */
function recallFirst(memory: Memory, { cues, seed }: Lesson): boolean[] {
  return Array.from({ length: cues }, (_, target) => {
    const damage = { flip: FLIP, target, seed: deriveSeed(seed, "cue", target) };
    return recallDamaged(memory, memory.patterns.row(target), damage).outcome === "recalled";
  });
}

/** |A − B| / |B|. */
function distance(a: Matrix, b: Matrix): number {
  const difference = a.data.slice();
  addScaled(difference, -1, b.data);
  return norm(difference) / norm(b.data);
}
