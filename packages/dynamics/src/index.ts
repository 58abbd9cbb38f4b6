/**
 * Exact, fast simulation of leaky integrate-and-fire networks, with inputs, noise and lesions.
 * @module
 */
export { createPerturbations, type PerturbationSettings } from "./create-perturbations.js";
export {
  euler,
  exact,
  type EulerOptions,
  type ExactOptions,
  type Integrator,
  type KernelName,
  type TiePolicy,
} from "./integrator.js";
export { createNetwork, type Network, type NetworkOptions } from "./network.js";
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
} from "./perturbation.js";
export type { Recorded, Recording, Sample, Spikes } from "./recording.js";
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
} from "./stimulus.js";
