import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { clocked, type Integrator } from "@spikehedron/dynamics";
import type { Recall } from "@spikehedron/memory";
import { count, rounded, spread, table, times } from "../cells.js";
import { runNode } from "../run-node.js";
import { Disagreement, type Bench, type Findings } from "../section.js";
import type { Costs } from "../processes/store-and-recall.js";
import { race, ratio, timed, type Contender } from "../timing.js";
import { checkRecall, CIRCUIT, CLOCK_STEP, DURATION, randomBits } from "../workloads.js";
import { workloadOf, type Counts, type Workload } from "../workloads.js";
import { writeFactors } from "../write-factors.js";

const [PATTERNS, FLIP] = [20, 0.25];
const SCRIPT = fileURLToPath(new URL("../processes/store-and-recall.js", import.meta.url));

/** The part of a recall that is timed. */
type Part = (workload: Workload, integrator: Integrator) => Contender<Recall>;

const wholeRecall: Part = ({ memory, cue }, integrator) =>
  timed(() => memory.recall(cue, { duration: DURATION, integrator }));

/** The peers are timed on this part. */
const stepsAlone: Part =
  ({ memory, cue }, integrator) =>
  async () => {
    const live = memory.start(cue, { integrator });
    const { seconds } = await timed(() => live.advance(DURATION))();
    return { seconds, result: live.read() };
  };

export async function million({ quick, peers, folder }: Bench): Promise<Findings> {
  const sizes = quick ? [1000, 2000] : [100_000, 1_000_000];
  const job = (neurons: number): string =>
    JSON.stringify({ count: PATTERNS, neurons, flip: FLIP, options: CIRCUIT });
  const costs = sizes.map((size) =>
    Array.from({ length: quick ? 1 : 3 }, () => JSON.parse(runNode(SCRIPT, job(size))) as Costs),
  );

  const [small, large] = await Promise.all(
    sizes.map((size) => workloadOf(randomBits(PATTERNS, size), CIRCUIT, FLIP)),
  );
  const ours = (part: Part, workload: Workload, threads: number): Contender<Recall> | undefined =>
    threads > availableParallelism()
      ? undefined
      : part(workload, clocked({ dt: CLOCK_STEP, threads }));
  const numpy = (workload: Workload): Contender<Counts> | undefined =>
    peers.enter("numpy_factors", ["numpy", "scipy"], writeFactors(folder, workload));
  const results = await race<string, Recall | Counts>(
    Object.fromEntries(
      [small, large].flatMap((workload, i) => [
        [`numpy ${i}`, numpy(workload)],
        [`one ${i}`, ours(wholeRecall, workload, 1)],
        [`two ${i}`, ours(wholeRecall, workload, 2)],
        [`steps one ${i}`, ours(stepsAlone, workload, 1)],
        [`steps two ${i}`, ours(stepsAlone, workload, 2)],
      ]),
    ) as Record<string, Contender<Recall | Counts> | undefined>,
    quick ? { rounds: 1 } : { rounds: 9, warmUps: 1 },
  );

  const columns = [small, large].map((workload, i) => {
    const names = ["numpy", "one", "two", "steps one", "steps two"];
    const [peer, one, two, stepsOne, stepsTwo] = names.map((name) => {
      const own = results[`${name} ${i}`];
      if (own) checkRecall(`${name}, N = ${sizes[i]}`, workload, own.result);
      return own;
    });
    if (two && (two.result as Recall).spikes !== (one?.result as Recall).spikes) {
      throw new Disagreement("Two threads gave other spikes than one.");
    }
    return {
      "**Recall on one thread**": spread(one?.seconds),
      "numpy through the factors": spread(peer?.seconds),
      "Speed over numpy": times(ratio(peer, one)),
      "Recall on two threads": spread(two?.seconds),
      "Speed over one thread": times(ratio(one, two)),
      "The steps alone, on one thread": spread(stepsOne?.seconds),
      "… on two threads": spread(stepsTwo?.seconds),
      "… speed over one thread": times(ratio(stepsOne, stepsTwo)),
      "`store`, in a new process": spread(costs[i].map(({ store }) => store)),
      "Its first recall, on all cores": spread(costs[i].map(({ first }) => first)),
      "Its peak memory": `${rounded(Math.max(...costs[i].map(({ peak }) => peak)) / 1e6)} MB`,
    };
  });
  const rows = Object.entries(columns[0]).map(([name, cell], row) => [
    name,
    cell,
    Object.values(columns[1])[row],
  ]);
  const caption = `${PATTERNS} random patterns, with the same synapses and ${100 * FLIP}% of the cue flipped.`;
  const growth = times(ratio(results["one 1"], results["one 0"]));
  const head = ["", ...sizes.map((size) => `N = ${count(size)}`)];
  return {
    markdown: `${table(caption, [head, ...rows])}\n\nOn one thread, the larger network takes ${growth} as long.`,
  };
}
