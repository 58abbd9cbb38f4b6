import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { writePatterns } from "@spikehedron/formats";
import { cube, place } from "@spikehedron/geometry";
import { optimized } from "@spikehedron/learning";
import { createRandom, norm } from "@spikehedron/linalg";
import { store } from "@spikehedron/memory";
import { spread, table, times, verdict, type Target } from "../cells.js";
import { Disagreement, type Bench, type Findings } from "../section.js";
import { ratio, time } from "../timing.js";
import { randomBits, RESET } from "../workloads.js";

const RULE: Target = { bound: "≤", must: 6, aim: 2, unit: "×" };

export async function rule({ quick, peers, folder }: Bench): Promise<Findings> {
  const [length, count, runs] = quick ? [50, 30, 1] : [800, 640, 9];
  const patterns = randomBits(count, 2 * length);
  const placement = await place(cube(), patterns);
  const alone = await time(runs, () => optimized().solve(placement));
  const whole = await time(runs, () => store(patterns, { reset: RESET }));

  const path = join(folder, "patterns.npy");
  writeFileSync(path, await writePatterns(patterns, { format: "npy" }));
  // Two matrices that agree on a random vector are equal.
  const random = createRandom(1, "probe");
  const probe = Array.from({ length: 2 * length }, () => random.normal());
  const numpy = peers.run("numpy_rule", ["numpy", "scipy"], { patterns: path, probe, runs }) as
    { seconds: number[]; decoded: number[] } | undefined;
  const decoded = alone.result.decoders.apply(probe);
  if (numpy && !(norm(decoded.map((y, k) => y - numpy.decoded[k])) < 1e-6 * norm(decoded))) {
    throw new Disagreement("numpy finds other decoders than the optimized rule does.");
  }

  const [ofRule, ofStore] = [alone, whole].map(({ seconds }) => ratio(seconds, numpy?.seconds));
  return {
    markdown: table(`The optimized rule on the cube: K = ${length}, p = ${count}.`, [
      ["Work", "Time", "Time over numpy's", "Target"],
      ["**The rule alone**", spread(alone.seconds), times(ofRule), verdict(ofRule, RULE)],
      ["All of `store`, with a given reset", spread(whole.seconds), times(ofStore), ""],
      ["numpy and LAPACK, the rule alone", spread(numpy?.seconds), "", ""],
    ]),
  };
}
