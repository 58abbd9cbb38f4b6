import {
  deadNeurons,
  delay,
  refractory,
  roundedWeights,
  synapticFailure,
  voltageNoise,
  weightNoise,
  type Perturbation,
} from "./perturbation.js";

/** Perturbations as flat numbers, for flags, sweep axes and URLs. 0, the default, is off. */
export interface PerturbationSettings {
  /** See {@link voltageNoise}. */
  readonly noise?: number;
  /** See {@link refractory}. */
  readonly refractory?: number;
  /** See {@link delay}. */
  readonly delay?: number;
  /** See {@link synapticFailure}. */
  readonly failure?: number;
  /** See {@link weightNoise}. */
  readonly weightNoise?: number;
  /** See {@link roundedWeights}. */
  readonly weightBits?: number;
  /** The share of neurons that die. See {@link deadNeurons}. */
  readonly dead?: number;
  /** When they die. */
  readonly deadAt?: number;
}

/** The perturbations that `settings` turns on. */
export function createPerturbations(settings: PerturbationSettings): Perturbation[] {
  return [
    voltageNoise(settings.noise ?? 0),
    refractory(settings.refractory ?? 0),
    delay(settings.delay ?? 0),
    synapticFailure(settings.failure ?? 0),
    weightNoise(settings.weightNoise ?? 0),
    roundedWeights(settings.weightBits ?? 0),
    deadNeurons({ share: settings.dead ?? 0, at: settings.deadAt }),
  ].filter((each) => (each.kind === "dead" ? each.share : each.strength) !== 0);
}
