import { clocked, createNetwork, simulate, voltageNoise } from "@spikehedron/dynamics";
import type { Placement } from "@spikehedron/geometry";
import { createRandom, SparseMatrix } from "@spikehedron/linalg";

/** How long a pattern is shown, in τ. */
const DURATION = 2;
/** The spikes per τ of a neuron whose face the pattern lies on. */
const RATE = 10;
/** σ of the voltages, at which a count of 20 varies by about 0.7. */
const NOISE = 0.25;

/**
 * Imposes a pattern on the network's neurons while their recurrent synapses are silent.
 * @returns Each neuron's spike count, over the count that an active neuron has on average.
 */
export function present(
  { active, polytope }: Placement,
  pattern: number,
  seed: number,
): Float64Array {
  const size = polytope.encoders.rows;
  // With a threshold of 0 and a reset of 1, the mean voltage is −½, so the rate is the input + ½.
  const input = new Float64Array(size).fill(-RATE);
  for (const neuron of active[pattern]) input[neuron] = RATE - 0.5;
  const weights = SparseMatrix.generate(size, size, (i) => [[i, -1]]);
  const random = createRandom(seed, "voltages");
  const { counts } = simulate(createNetwork({ weights, thresholds: 0, input }), {
    duration: DURATION,
    integrator: clocked(),
    perturbations: [voltageNoise(NOISE)],
    initialVoltages: input.map((drive) => (drive > 0 ? -random.uniform() : drive)),
    seed,
  });
  return counts.map((count) => count / (RATE * DURATION));
}
