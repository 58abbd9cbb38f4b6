import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CIRCUIT, CLOCK_STEP, DURATION, WINDOW, type Workload } from "./workloads.js";

/** Writes a cube with synapses for peers/factors.py, as raw float64, and returns the peers' job. */
export function writeFactors(parent: string, { memory, cue }: Workload): object {
  const { plan, network, rate } = memory;
  const { left, right, sparse, offset } = plan.projections[0].weights;
  if (offset !== 0) throw new Error("The peers simulate no shared inhibition.");
  const arrays = {
    ...{ left: left.data, right: right.data },
    ...{ values: sparse.values, indices: sparse.indices, starts: sparse.starts },
    resets: plan.weights.sparse.values.map((weight) => -weight),
    input: network.input,
    voltages: memory.initialVoltages(cue),
    rates: memory.polytope.encoders.apply(cue).map((side) => (side > 0 ? rate : 0)),
  };
  const folder = mkdtempSync(join(parent, "factors-"));
  for (const [name, array] of Object.entries(arrays)) {
    writeFileSync(join(folder, name), new Float64Array(array));
  }
  return { folder, ...CIRCUIT, dt: CLOCK_STEP, duration: DURATION, window: WINDOW };
}
