import { clocked, type ClockedOptions } from "@spikehedron/dynamics";
import { restoreMemory, type Recall } from "@spikehedron/memory";
import { count, spread, table, times } from "../cells.js";
import type { Bench, Findings } from "../section.js";
import { race, ratio, timed } from "../timing.js";
import { checkRecall, CIRCUIT, CLOCK_STEP, DURATION, FLIP, randomBits } from "../workloads.js";
import { workloadOf, type Counts } from "../workloads.js";
import { writeFactors } from "../write-factors.js";

const TITLES = {
  ours: "**Clocked**",
  first: "Clocked, a network's first recall",
  plain: "Clocked, plain TypeScript loop",
  numpy: "numpy, through the factors",
  factored: "Brian2, through the factors",
  full: "Brian2, with all synapses",
};

type Name = keyof typeof TITLES;

export async function synapses({ quick, peers, folder }: Bench): Promise<Findings> {
  const workload = await workloadOf(randomBits(10, quick ? 200 : 1568), CIRCUIT);
  const { memory, cue } = workload;
  const recall = (options?: ClockedOptions, from = memory): Recall => {
    const integrator = clocked({ dt: CLOCK_STEP, threads: 1, ...options });
    return from.recall(cue, { duration: DURATION, integrator });
  };
  const job = writeFactors(folder, workload);
  const brian2 = ["Brian2", "g++", "scipy"];
  const results = await race<Name, Recall | Counts>(
    {
      full: peers.enter("brian2_synapses", brian2, { ...job, throughFactors: false }),
      ours: timed(recall, quick ? 1 : 51),
      factored: peers.enter("brian2_synapses", brian2, { ...job, throughFactors: true }),
      numpy: peers.enter("numpy_factors", ["numpy", "scipy"], job),
      first: () => {
        const unused = restoreMemory(memory.toData());
        return timed(() => recall({}, unused))();
      },
      plain: timed(() => recall({ kernel: "float64" })),
    },
    quick ? { rounds: 1 } : { rounds: 15, warmUps: 2 },
  );

  const rows = (Object.keys(TITLES) as Name[]).map((name) => {
    const own = results[name];
    if (own) checkRecall(TITLES[name], workload, own.result);
    const gains = [results.full, results.factored].map((peer) => times(ratio(peer, own)));
    return [TITLES[name], spread(own?.seconds), ...gains];
  });
  const caption =
    `Ten random patterns: N = ${count(memory.network.size)}, τₛ = ${CIRCUIT.synapse}, ` +
    `delay ${CIRCUIT.delay}, dt = ${CLOCK_STEP}, ${DURATION}τ, ${100 * FLIP}% of the cue flipped.`;
  const head = [
    "Contender",
    "Time",
    "Speed over Brian2 with all synapses",
    "… through the factors",
  ];
  return { markdown: table(caption, [head, ...rows]) };
}
