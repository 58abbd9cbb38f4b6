/** The seconds of each run, and what the last one returned. */
export interface Timed<Result> {
  readonly seconds: readonly number[];
  readonly result: Result;
}

export async function timeOnce<Result>(work: () => Result): Promise<Timed<Awaited<Result>>> {
  const start = performance.now();
  const result = await work();
  return { seconds: [(performance.now() - start) / 1000], result };
}

/** Times `runs` runs, after a third as many to warm up. */
export async function time<Result>(
  runs: number,
  work: () => Result,
): Promise<Timed<Awaited<Result>>> {
  const warmUps = Math.ceil(runs / 3);
  const all: Timed<Awaited<Result>>[] = [];
  for (let run = 0; run < warmUps + runs; run++) all.push(await timeOnce(work));
  const counted = all.slice(warmUps);
  return { seconds: counted.flatMap(({ seconds }) => seconds), result: counted[runs - 1].result };
}

/** Runs the works in turn, so that a drift in the machine's speed falls on all alike. */
export async function timeInTurn(runs: number, works: (() => unknown)[]): Promise<number[][]> {
  const seconds = works.map((): number[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [i, work] of works.entries()) seconds[i].push(...(await timeOnce(work)).seconds);
  }
  return seconds;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** How many times as long `a` takes as `b`. NaN if either was skipped. */
export function ratio(a: readonly number[] = [], b: readonly number[] = []): number {
  return median(a) / median(b);
}
