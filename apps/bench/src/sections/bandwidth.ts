import type { Network } from "@spikehedron/dynamics";
import { LowRankMatrix, type Matrix } from "@spikehedron/linalg";
import { count, rounded, table } from "../cells.js";
import type { Bench, Findings } from "../section.js";
import { timed } from "../timing.js";
import { checkRecall, digits, randomBits, RESET, runNetwork } from "../workloads.js";
import { withDenseWeights, workloadOf, type Workload } from "../workloads.js";

export async function bandwidth({ quick }: Bench): Promise<Findings> {
  const [usual, large, runs] = quick ? [200, 1000, 1] : [1568, 15_680, 15];
  const random = await workloadOf(randomBits(10, usual));
  const tenfold = await workloadOf(randomBits(100, large), { reset: RESET });

  async function row(
    name: string,
    workload: Workload,
    runs: number,
    network = workload.memory.network,
  ): Promise<string[]> {
    const { seconds, result } = await timed(() => runNetwork(network, workload), runs)();
    checkRecall(name, workload, result);
    const { bytes, columns } = columnsInUse(network, result.counts);
    const speed = (bytes * result.spikes) / seconds;
    const limit = await readSpeed(bytes * columns, quick);
    return [
      `${name}, N = ${count(network.size)}`,
      `${count(bytes)} B`,
      `${rounded((bytes * columns) / 1e6)} MB`,
      gigabytes(speed),
      gigabytes(limit),
      `${Math.round((100 * speed) / limit)}%`,
    ];
  }

  const rows = [
    ["Network", "A column", "Columns in use", "Kernel", "Plain read", "Share"],
    await row("Digits", await digits(), runs),
    await row("Random", random, runs),
    await row("Dense W", random, runs, withDenseWeights(random.memory.network)),
    await row("Random", tenfold, Math.min(runs, 3)),
  ];
  const [small, huge] = [128e3, quick ? 64e6 : 1e9];
  const caption =
    `One core reads ${gigabytes(await readSpeed(small, quick))} from cache (${small / 1e3} kB) and ` +
    `${gigabytes(await readSpeed(huge, quick))} from main memory (${count(huge / 1e6)} MB).`;
  return { markdown: table(caption, rows) };
}

const gigabytes = (speed: number): string => `${rounded(speed / 1e9)} GB/s`;

/** Bytes a second over a buffer of this size. `indexOf` is the C library's vectorized `memchr`. */
async function readSpeed(bytes: number, quick: boolean): Promise<number> {
  const buffer = Buffer.alloc(bytes, 1);
  const passes = Math.ceil((quick ? 1e7 : 1e9) / bytes);
  const read = (): void => {
    for (let pass = 0; pass < passes; pass++) buffer.indexOf(0);
  };
  const { seconds } = await timed(read, quick ? 1 : 5)();
  return (passes * bytes) / seconds;
}

/** The float32 columns that the firing neurons read, by the layout in the README of dynamics. */
function columnsInUse(
  { weights, size }: Network,
  counts: ArrayLike<number>,
): { bytes: number; columns: number } {
  const firing = Array.from({ length: size }, (_, i) => i).filter((i) => counts[i] > 0);
  const [lanes, columns] =
    weights instanceof LowRankMatrix
      ? [distinctRows(weights.left), distinctRows(weights.right.transpose().selectRows(firing))]
      : [size, firing.length];
  return { bytes: 64 * Math.ceil(lanes / 16), columns };
}

/** Equal and opposite rows count once. */
function distinctRows(matrix: Matrix): number {
  const keys = matrix.toRows().map((row) => {
    const sign = Math.sign(row.find((value) => value !== 0) ?? 1);
    return Float32Array.from(row, (value) => sign * value).join();
  });
  return new Set(keys).size;
}
