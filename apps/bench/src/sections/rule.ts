import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { writePatterns } from "@spikehedron/formats";
import { cube, place } from "@spikehedron/geometry";
import { optimized } from "@spikehedron/learning";
import { createRandom, norm } from "@spikehedron/linalg";
import { store } from "@spikehedron/memory";
import { spread, table, times } from "../cells.js";
import { Disagreement, type Bench, type Findings } from "../section.js";
import { race, ratio, timed } from "../timing.js";
import { randomBits, RESET } from "../workloads.js";

export async function rule({ quick, peers, folder }: Bench): Promise<Findings> {
  const [length, count, rounds] = quick ? [50, 30, 1] : [800, 640, 15];
  const patterns = randomBits(count, 2 * length);
  const placement = await place(cube(), patterns);
  const path = join(folder, "patterns.npy");
  writeFileSync(path, await writePatterns(patterns, { format: "npy" }));
  // Two matrices that agree on a random vector are equal.
  const random = createRandom(1, "probe");
  const probe = Array.from({ length: 2 * length }, () => random.normal());
  const decoded = (await optimized().solve(placement)).decoders.apply(probe);

  const { alone, numpy, whole } = await race<string, unknown>(
    {
      alone: timed(() => optimized().solve(placement)),
      numpy: peers.enter("numpy_rule", ["numpy", "scipy"], { patterns: path, probe }),
      whole: timed(() => store(patterns, { reset: RESET })),
    },
    { rounds, warmUps: 2 },
  );
  const theirs = (numpy?.result as { decoded: number[] } | undefined)?.decoded;
  if (theirs && !(norm(decoded.map((y, k) => y - theirs[k])) < 1e-6 * norm(decoded))) {
    throw new Disagreement("numpy finds other decoders than the optimized rule does.");
  }

  const [ofRule, ofStore] = [ratio(alone, numpy), ratio(whole, numpy)];
  return {
    markdown: table(`The optimized rule on the cube: K = ${length}, p = ${count}.`, [
      ["Work", "Time", "Time over numpy's"],
      ["**The rule alone**", spread(alone?.seconds), times(ofRule)],
      ["All of `store`, with a given reset", spread(whole?.seconds), times(ofStore)],
      ["numpy and LAPACK, the rule alone", spread(numpy?.seconds), ""],
    ]),
  };
}
