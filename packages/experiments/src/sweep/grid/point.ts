/** What decides a network, but for its random patterns. */
export interface NetworkPoint {
  /**
   * `hebbian`, `pseudoinverse`, `optimized`, `clipped`, `online`, or `own` for the one that each shape takes.
   * The default is the shapes' own rule: by its name if they agree, and else `own`.
   */
  readonly rule: string;
  /** `cube` (the default), another built-in shape, `auto`, or a shape of your own. */
  readonly shape: string;
  /** N, which sets the length of the patterns. 400 by default. */
  readonly neurons: number;
  /** Patterns per neuron, p/N. 0.1 by default. */
  readonly load: number;
  /** γ. `auto` by default. */
  readonly reset: number | "auto";
  /** κ. `auto` by default. */
  readonly rate: number | "auto";
  /** The passes of the online rule, which other rules ignore. 15 by default, or 0 without that rule. */
  readonly epochs?: number;
  /** The time constant of the synapses, in τ. By default 0, or 0.25 if a point has a `synapseDelay`, copies or `dale`. */
  readonly synapse?: number;
  /** The delay that those synapses are built and tuned for, in τ. */
  readonly synapseDelay?: number;
  /** The neurons for each face. 1 by default. `neurons` and `load` count each face once. */
  readonly copies?: number;
  /** Whether interneurons are added, so that each neuron only excites or only inhibits. */
  readonly dale?: boolean;
}

/** What chooses a network's circuit. The defaults give the paper's. */
export type CircuitPoint = Pick<NetworkPoint, (typeof CIRCUIT_AXES)[number]>;

/** What a built network is put through. All are 0, which is off, by default, but for `flip`. */
export interface CuePoint {
  /** The share of the cue's entries that are wrong. 0.1 by default. */
  readonly flip: number;
  /** The share of the cue's entries that are unknown. */
  readonly erase: number;
  /** σ of the voltage noise. */
  readonly noise: number;
  /** The refractory period, in τ. */
  readonly refractory: number;
  /** A delay that is added after the store, in τ. */
  readonly delay: number;
  /** The probability that a synapse drops a spike. */
  readonly failure: number;
  /** The error of each synapse, in standard deviations of all synapses. */
  readonly weightNoise: number;
  /** The bits that each synapse is rounded to. */
  readonly weightBits: number;
  /** The share of neurons that die. */
  readonly dead: number;
  /** When they die, in τ. */
  readonly deadAt: number;
  /** `spikes`, the default, or `rate` for the same network and cues with no spikes. */
  readonly engine?: "spikes" | "rate";
}

/** One point of a sweep's grid: a value on each axis. */
export interface SweepPoint extends NetworkPoint, CuePoint {}

export type Axis = keyof SweepPoint;

export const CIRCUIT_AXES = ["synapse", "synapseDelay", "copies", "dale"] as const;
export const NETWORK_AXES = [
  "rule",
  "shape",
  "neurons",
  "load",
  "reset",
  "rate",
  "epochs",
  ...CIRCUIT_AXES,
] as const;
export const CUE_AXES = [
  ...(["flip", "erase", "noise", "refractory", "delay", "failure"] as const),
  ...(["weightNoise", "weightBits", "dead", "deadAt", "engine"] as const),
] as const;
/** In the order of the columns, which is the order that rows are sorted by. */
export const AXES = [...NETWORK_AXES, ...CUE_AXES] as const;

/** The values that switch off the axes that older settings and folders lack. */
export const SWITCHED_OFF = {
  epochs: 0,
  synapse: 0,
  synapseDelay: 0,
  copies: 1,
  dale: false,
  engine: "spikes",
} as const;
