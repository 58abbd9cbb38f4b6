/**
 * Exact, fast simulation of leaky integrate-and-fire networks, with inputs, noise and lesions.
 * @module
 */
export { createPerturbations, type PerturbationSettings } from "./network/create-perturbations.js";
export {
  clocked,
  euler,
  exact,
  rate,
  type ClockedOptions,
  type EulerOptions,
  type ExactOptions,
  type Integrator,
  type KernelName,
  type RateOptions,
  type TiePolicy,
} from "./engines/integrator.js";
export {
  createNetwork,
  type Network,
  type NetworkOptions,
  type Projection,
  type ProjectionOptions,
  type SparseNetworkOptions,
} from "./network/network.js";
export {
  deadNeurons,
  delay,
  refractory,
  roundedWeights,
  synapticFailure,
  voltageNoise,
  weightNoise,
  type Lesion,
  type Perturbation,
} from "./network/perturbation.js";
export type { Recorded, Recording, Sample, Spikes } from "./recording/recording.js";
export { simulate } from "./simulate.js";
export type { Run, Simulation, SimulationOptions, Snapshot } from "./simulation.js";
export { startSimulation } from "./start-simulation.js";
export {
  pulse,
  sequence,
  step,
  varying,
  type Input,
  type Pulse,
  type Sequence,
  type Step,
  type Stimulus,
} from "./inputs/stimulus.js";
