import { mkdtempSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { spread, table, times } from "../cells.js";
import { CLI, runNode } from "../run-node.js";
import { Disagreement, type Bench, type Findings } from "../section.js";
import { race, ratio, timed } from "../timing.js";

const GRID = "--neurons 400,800 --load 0.1,0.2 --flip 0,0.05,0.1,0.2 --trials 100 --seed 1";
const QUICK_GRID = "--neurons 40 --load 0.1 --flip 0.05 --trials 4 --seed 1";

export async function sweep({ quick, folder }: Bench): Promise<Findings> {
  if (availableParallelism() < 2) return { markdown: "Sweep: skipped, as it needs two cores." };
  const grid = quick ? QUICK_GRID : GRID;
  const results = new Set<string>();
  const sweepOn = (workers: string) => (): void => {
    const output = mkdtempSync(join(folder, "sweep-"));
    runNode(CLI, "sweep", ...grid.split(" "), "--workers", workers, "-o", output);
    results.add(readFileSync(join(output, "results.csv"), "utf8"));
  };
  const { one, two } = await race(
    { one: timed(sweepOn("1")), two: timed(sweepOn("2")) },
    { rounds: quick ? 1 : 3 },
  );
  if (results.size > 1) throw new Disagreement("The runs of one sweep gave different results.");
  const gain = ratio(one, two);
  return {
    markdown: table(`\`spikehedron sweep ${grid}\`, as a whole command.`, [
      ["Workers", "Time", "Speed-up"],
      ["1", spread(one?.seconds), ""],
      ["2", spread(two?.seconds), times(gain)],
    ]),
  };
}
