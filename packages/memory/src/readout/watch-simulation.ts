import type { Simulation, Snapshot } from "@spikehedron/dynamics";
import type { Reader, Tally } from "./reader.js";

/** The tallies at each snapshot. A snapshot may be restored in another run of the same network. */
const talliesAt = new WeakMap<Snapshot, readonly Tally[]>();

/**
 * The same simulation for others to drive, with the read-out kept in step.
 * @param onInput - Called whenever the simulation is given input.
 */
export function watchSimulation(
  simulation: Simulation,
  reader: Reader,
  onInput: () => void,
): Simulation {
  return {
    get time() {
      return simulation.time;
    },
    advance: (duration) => reader.advance(duration),
    voltages: () => simulation.voltages(),
    counts: () => simulation.counts(),
    result: () => simulation.result(),
    setPerturbations: (perturbations) => simulation.setPerturbations(perturbations),
    setInput(input) {
      simulation.setInput(input);
      if (input !== null) onInput();
    },
    stimulate(stimulus) {
      simulation.stimulate(stimulus);
      onInput();
    },
    snapshot() {
      const snapshot = simulation.snapshot();
      talliesAt.set(snapshot, reader.tallies);
      return snapshot;
    },
    restore(snapshot) {
      simulation.restore(snapshot);
      reader.tallies = talliesAt.get(snapshot) ?? [];
    },
  };
}
