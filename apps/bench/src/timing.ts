/** The seconds of one turn, and what it returned. */
export interface Lap<Result> {
  readonly seconds: number;
  readonly result: Result;
}

/** Takes a turn. */
export type Contender<Result> = () => Promise<Lap<Result>>;

/** The seconds of each round, and what the last one returned. */
export interface Timed<Result> {
  readonly seconds: readonly number[];
  readonly result: Result;
}

/** A contender whose turn is the median of `runs` runs, which suits short work. */
export function timed<Result>(work: () => Result, runs = 1): Contender<Awaited<Result>> {
  return async () => {
    const seconds: number[] = [];
    for (;;) {
      const start = performance.now();
      const result = await work();
      seconds.push((performance.now() - start) / 1000);
      if (seconds.length >= runs) return { seconds: median(seconds), result };
    }
  };
}

/**
 * Gives the contenders a turn in each round, so that a drift in the machine's speed falls on all
 * alike. One that is missing stays missing. The rounds to warm up are not counted.
 */
export async function race<Name extends string, Result>(
  contenders: Record<Name, Contender<Result> | undefined>,
  { rounds, warmUps = 0 }: { readonly rounds: number; readonly warmUps?: number },
): Promise<Partial<Record<Name, Timed<Result>>>> {
  const results: Partial<Record<Name, Timed<Result>>> = {};
  for (let round = -warmUps; round < rounds; round++) {
    for (const name of Object.keys(contenders) as Name[]) {
      const lap = await contenders[name]?.();
      if (!lap || round < 0) continue;
      results[name] = { ...lap, seconds: [...(results[name]?.seconds ?? []), lap.seconds] };
    }
  }
  return results;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** How many times as long `a` takes as `b`: the median over the rounds. NaN if either was skipped. */
export function ratio(a?: Timed<unknown>, b?: Timed<unknown>): number {
  return a && b ? median(a.seconds.map((seconds, round) => seconds / b.seconds[round])) : NaN;
}
