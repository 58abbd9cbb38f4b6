import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { euler, exact } from "@spikehedron/dynamics";
import { writeNetwork } from "@spikehedron/formats";
import { restoreMemory, type Recall, type RecallOptions } from "@spikehedron/memory";
import { count, spread, table, times } from "../cells.js";
import type { Bench, Findings } from "../section.js";
import { race, ratio, timed, type Contender } from "../timing.js";
import { checkRecall, digits, DURATION, FLIP, randomBits, RATE, WINDOW } from "../workloads.js";
import { runNetwork, withDenseWeights, workloadOf } from "../workloads.js";
import type { Spiking, Workload } from "../workloads.js";

const DT = 1e-4;

const TITLES = {
  exact: "**Exact**",
  first: "Exact, a network's first recall",
  dense: "Exact, W as a dense matrix",
  plain: "Exact, plain TypeScript loop",
  euler: "**Euler**",
  numpy: "numpy, Euler",
  brian2: "Brian2, C++ standalone",
  early: "Exact, stopping once settled",
};

type Name = keyof typeof TITLES;
type Answer = (Recall | Spiking) & { readonly compileSeconds?: number };

export async function mnist(bench: Bench): Promise<Findings> {
  return compare("Ten MNIST digits", await digits(), bench);
}

export async function random(bench: Bench): Promise<Findings> {
  const workload = await workloadOf(randomBits(10, bench.quick ? 200 : 1568));
  return compare("Ten random patterns", workload, bench);
}

async function compare(title: string, workload: Workload, bench: Bench): Promise<Findings> {
  const rounds = bench.quick ? { rounds: 1 } : { rounds: 15, warmUps: 2 };
  const results = await race(contenders(workload, bench), rounds);
  const rows = (Object.keys(TITLES) as Name[]).map((name) => {
    const own = results[name];
    if (own) checkRecall(TITLES[name], workload, own.result);
    const gain = name === "early" ? NaN : ratio(results.brian2, own);
    return [TITLES[name], spread(own?.seconds), own ? count(own.result.spikes) : "", times(gain)];
  });
  const compile = results.brian2?.result.compileSeconds;
  const caption =
    `${title}: N = ${count(workload.memory.network.size)}, κ = ${RATE}, ${DURATION}τ, ` +
    `${100 * FLIP}% of the cue flipped.`;
  const head = ["Contender", "Time", "Spikes", "Speed over Brian2"];
  const compiling = ["Brian2, compiling beforehand", spread(compile ? [compile] : undefined)];
  return { markdown: table(caption, [head, ...rows, compiling]) };
}

/** In the order of their turns. The two main rows run next to Brian2. */
function contenders(
  workload: Workload,
  { peers, folder }: Bench,
): Record<Name, Contender<Answer> | undefined> {
  const { memory, cue } = workload;
  const recall = (options?: RecallOptions, from = memory): Recall =>
    from.recall(cue, { duration: DURATION, ...options });
  const dense = withDenseWeights(memory.network);
  const network = join(folder, "network.npz");
  writeFileSync(network, writeNetwork(memory));
  const voltages = [...memory.initialVoltages(cue)];
  const job = { network, voltages, dt: DT, duration: DURATION, window: WINDOW };
  return {
    euler: timed(() => recall({ integrator: euler({ dt: DT }) }), 5),
    brian2: peers.enter("brian2_recall", ["Brian2", "g++"], job),
    exact: timed(recall, 15),
    first: () => {
      const unused = restoreMemory(memory.toData());
      return timed(() => recall({}, unused))();
    },
    dense: timed(() => runNetwork(dense, workload), 3),
    plain: timed(() => recall({ integrator: exact({ kernel: "float64" }) })),
    numpy: peers.enter("numpy_recall", ["numpy"], job),
    early: timed(() => memory.recall(cue), 15),
  };
}
