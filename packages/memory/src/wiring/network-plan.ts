import { createNetwork, type Network, type Projection } from "@spikehedron/dynamics";
import type { PlainOptions } from "@spikehedron/geometry";
import type { LowRankMatrix } from "@spikehedron/linalg";
import { diagonalOf } from "@spikehedron/linalg/internal";

/** How long a recall runs and how it is read, in τ. */
export interface Timing {
  /** A recall does not stop before this. */
  readonly shortest: number;
  /** A recall that has not come to rest stops here. */
  readonly longest: number;
  /** The read-out averages the rates over this last stretch, a whole number of τ. */
  readonly window: number;
  /** For a cue that comes as input: how long it lasts, and its whole turn. 3 and 10 by default. */
  readonly pulse?: { readonly duration: number; readonly turn: number };
}

/** A projection whose weights are kept as factors. */
export interface PlannedProjection extends Projection {
  /** One row per receiving neuron. */
  readonly weights: LowRankMatrix;
}

/** What a neuron does to all others, under Dale's law. */
export type NeuronKind = "excitatory" | "inhibitory";

/** A network as plain data, with how it is cued, how long it runs and how it is read. */
export interface NetworkPlan {
  /** The weights that act at once. Their diagonal holds each neuron's reset. */
  readonly weights: LowRankMatrix;
  /** The weights that take time. */
  readonly projections: readonly PlannedProjection[];
  /** b = I − T. */
  readonly drive: Float64Array;
  /**
   * The face that each neuron stands for, or −1 for an interneuron, which gets no cue.
   * Interneurons come last. Without this list, neuron i is face i.
   */
  readonly faces?: Int32Array;
  /** The kind of each neuron, if the network is built to obey Dale's law. */
  readonly kinds?: readonly NeuronKind[];
  /** The read-out, with one column per neuron: y = decoders · rates / κ. */
  readonly decoders: LowRankMatrix;
  /** κ, the spikes per τ of an active neuron. */
  readonly rate: number;
  /**
   * What a cue sets: the voltages, or the rates in the synapses, as if the `active` faces that lie
   * nearest to the cue had been firing at the rate κ.
   */
  readonly cue: { readonly sets: "voltages" } | { readonly sets: "rates"; readonly active: number };
  /** What a cue that comes as input is multiplied by, to move the network. 1 by default. */
  readonly inputGain?: number;
  /** How long a recall runs. */
  readonly timing: Timing;
  /** What was costly to compute. The memory file keeps it, and hands it back to the circuit. */
  readonly saved?: PlainOptions;
}

/** The threshold T of every neuron. Only I − T matters. */
const THRESHOLD = 1;

/** The plan of the paper's network, which every circuit starts from. */
export function paperPlan(
  parts: Pick<NetworkPlan, "weights" | "drive" | "decoders" | "rate">,
): NetworkPlan {
  return {
    ...parts,
    projections: [],
    cue: { sets: "voltages" },
    timing: { shortest: 4, longest: 15, window: 2 },
  };
}

/** How long a cue that comes as input lasts, and its whole turn, unless the user says otherwise. */
export function usualPulse({ timing }: NetworkPlan): NonNullable<Timing["pulse"]> {
  return timing.pulse ?? { duration: 3, turn: 10 };
}

/** The network that a plan describes. */
export function networkOf({ weights, projections, drive }: NetworkPlan): Network {
  return createNetwork({
    weights,
    projections,
    thresholds: THRESHOLD,
    input: drive.map((b) => b + THRESHOLD),
  });
}

/** Gives each neuron the value of its face, and each interneuron the value `other`. */
export function perNeuron({ faces }: NetworkPlan, perFace: Float64Array, other = 0): Float64Array {
  return faces ? Float64Array.from(faces, (face) => (face < 0 ? other : perFace[face])) : perFace;
}

/** γ = −W_ii of the instant weights. */
export function resetsOf({ weights }: NetworkPlan): Float64Array {
  const resets = diagonalOf(weights);
  for (let i = 0; i < resets.length; i++) resets[i] = -resets[i];
  return resets;
}
