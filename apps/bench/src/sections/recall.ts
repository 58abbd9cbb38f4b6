import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { euler, exact } from "@spikehedron/dynamics";
import { writeNetwork } from "@spikehedron/formats";
import { restoreMemory, type Recall, type RecallOptions } from "@spikehedron/memory";
import { count, spread, table, times, verdict, type Target } from "../cells.js";
import type { Bench, Findings } from "../section.js";
import { ratio, time } from "../timing.js";
import { checkRecall, digits, DURATION, FLIP, randomBits, RATE, WINDOW } from "../workloads.js";
import { runNetwork, withDenseWeights, workloadOf } from "../workloads.js";
import type { Spiking, Workload } from "../workloads.js";

const DT = 1e-4;
const EXACT: Target = { bound: "≥", must: 40, aim: 100, unit: "×" };
const EULER: Target = { bound: "≥", must: 4, aim: 10, unit: "×" };
const KERNEL: Target = { bound: "≥", must: 3, unit: "×" };

interface Entry {
  readonly name: string;
  /** Missing if it was skipped. */
  readonly seconds?: readonly number[];
  readonly spikes?: number;
}

type PeerAnswer = Spiking & { readonly seconds: number[]; readonly compileSeconds?: number };

export async function mnist(bench: Bench): Promise<Findings> {
  return race("Ten MNIST digits", await digits(), bench, { exact: EXACT, euler: EULER });
}

export async function random(bench: Bench): Promise<Findings> {
  const workload = await workloadOf(randomBits(10, bench.quick ? 200 : 1568));
  return race("Ten random patterns", workload, bench);
}

async function race(
  title: string,
  workload: Workload,
  bench: Bench,
  targets?: Record<"exact" | "euler", Target>,
): Promise<Findings> {
  const { memory, cue } = workload;
  const enter = async (
    name: string,
    runs: number,
    work: () => Recall | Spiking,
  ): Promise<Entry> => {
    const { seconds, result } = await time(bench.quick ? 1 : runs, work);
    checkRecall(name, workload, result);
    return { name, seconds, spikes: result.spikes };
  };
  const recall = (options?: RecallOptions, from = memory): Recall =>
    from.recall(cue, { duration: DURATION, ...options });
  const dense = withDenseWeights(memory.network);

  const simd = await enter("**Exact**", 300, recall);
  const unused = Array.from({ length: 12 }, () => restoreMemory(memory.toData()));
  const first = await enter("Exact, a network's first recall", 9, () => recall({}, unused.pop()));
  const onDense = await enter("Exact, W as a dense matrix", 15, () => runNetwork(dense, workload));
  const plain = await enter("Exact, plain TypeScript loop", 5, () =>
    recall({ integrator: exact({ kernel: "float64" }) }),
  );
  const stepped = await enter("**Euler**", 120, () => recall({ integrator: euler({ dt: DT }) }));
  const early = await enter("Exact, stopping once settled", 45, () => memory.recall(cue));
  const { numpy, brian2, compile } = runPeers(workload, bench);

  const row = (
    { name, seconds, spikes }: Entry,
    target?: Target,
    base = brian2.seconds,
  ): string[] => [
    name,
    spread(seconds),
    spikes === undefined ? "" : count(spikes),
    times(ratio(base, seconds)),
    ...(targets ? [target ? verdict(ratio(base, seconds), target) : ""] : []),
  ];
  const caption =
    `${title}: N = ${count(memory.network.size)}, κ = ${RATE}, ${DURATION}τ, ` +
    `${100 * FLIP}% of the cue flipped.`;
  const kernelGain = ratio(plain.seconds, simd.seconds);
  const rows = [
    ["Contender", "Time", "Spikes", "Speed over Brian2", ...(targets ? ["Target"] : [])],
    row(simd, targets?.exact),
    ...[first, onDense, plain].map((entry) => row(entry)),
    row(stepped, targets?.euler),
    ...[numpy, brian2].map((entry) => row(entry)),
    ...[compile, early].map((entry) => row(entry, undefined, [])),
  ];
  const footnote = `The SIMD kernel runs at ${times(kernelGain)} the speed of the plain loop (${verdict(kernelGain, KERNEL)}).`;
  return { markdown: `${table(caption, rows)}\n\n${footnote}` };
}

function runPeers(
  workload: Workload,
  { quick, peers, folder }: Bench,
): Record<"numpy" | "brian2" | "compile", Entry> {
  const { memory, cue } = workload;
  const network = join(folder, "network.npz");
  writeFileSync(network, writeNetwork(memory));
  const voltages = [...memory.initialVoltages(cue)];
  const job = {
    network,
    voltages,
    dt: DT,
    duration: DURATION,
    window: WINDOW,
    runs: quick ? 1 : 7,
  };
  const enter = (name: string, script: string, needs: string[]): Entry & Partial<PeerAnswer> => {
    const answer = peers.run(script, needs, job) as PeerAnswer | undefined;
    if (answer) checkRecall(name, workload, answer);
    return { name, ...answer };
  };
  const numpy = enter("numpy, Euler", "numpy_recall", ["numpy"]);
  const brian2 = enter("Brian2, C++ standalone", "brian2_recall", ["Brian2", "g++"]);
  const seconds = brian2.compileSeconds === undefined ? undefined : [brian2.compileSeconds];
  return { numpy, brian2, compile: { name: "Brian2, compiling beforehand", seconds } };
}
