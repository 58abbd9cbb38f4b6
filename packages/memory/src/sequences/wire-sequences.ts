import type { Placement } from "@spikehedron/geometry";
import { createCodec } from "@spikehedron/geometry/internal";
import { LowRankMatrix, Matrix, multiply, SparseMatrix } from "@spikehedron/linalg";
import { networkOf, type NetworkPlan } from "../wiring/network-plan.js";
import type { WiredNetwork } from "../wiring/wired-network.js";
import type { SequenceData } from "./sequence-data.js";

/**
 * The cube's neurons, with the next frame arriving through one delayed projection:
 *
 *     dV_i/dt = −V_i + I + (E D x)_i − γ (s_i + s_ī)        τ_s dx/dt = −x + s(t − delay)
 *
 * A spike resets both neurons of its bit, i and ī. So only the one with more input fires, at nearly
 * the rate κ however small its lead is, and each step rounds the errors of the last away.
 */
export function wireSequences(data: SequenceData, placement: Placement): WiredNetwork {
  const { basis, synapse, delay, reset, rate } = data;
  const { embedding, polytope, blocks } = placement;
  const size = polytope.encoders.rows;
  const rivals = new Map(blocks.flatMap(({ faces }) => faces.map((face) => [face, faces])));
  const left = multiply(polytope.encoders, Matrix.from(data.next));
  const plan: NetworkPlan = {
    weights: new LowRankMatrix({
      left: new Matrix(size, 0),
      right: new Matrix(0, size),
      sparse: SparseMatrix.generate(
        size,
        size,
        (i) => rivals.get(i)?.map((j) => [j, -reset]) ?? [],
      ),
    }),
    projections: [{ weights: new LowRankMatrix({ left, right: basis }), synapse, delay }],
    // A firing neuron lies half a reset below its threshold on average, and gets κ from the frame before.
    drive: new Float64Array(size).fill(reset * (rate - 0.5) - rate),
    decoders: new LowRankMatrix({ left: data.readout, right: basis }),
    rate,
    cue: { sets: "rates", active: blocks.length },
    timing: { shortest: frameTime(data), longest: frameTime(data), window: 1 },
  };
  const codec = createCodec({ embedding, polytope });
  return { plan, network: networkOf(plan), embedding, codec, polytope, dead: [] };
}

/** About how long a frame lasts: the delay, and then the synapse and half of the membrane's way. */
export function frameTime({ delay, synapse }: Pick<SequenceData, "delay" | "synapse">): number {
  return delay + Math.LN2 + synapse;
}
