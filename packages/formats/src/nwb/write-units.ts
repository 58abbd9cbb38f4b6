import type { Group } from "h5wasm";
import type { SpikeList } from "../results/write-spikes.js";
import { typed } from "./schema.js";

/** A column of the table, with one entry per unit. */
export interface Column {
  readonly description: string;
  readonly data: string[] | Int32Array;
}

/** The spike times of one unit after another, and where those of each unit end. */
export interface SpikeTrains {
  readonly times: Float64Array;
  readonly ends: Uint32Array;
}

/** Sorts spikes by unit. Those of one unit stay in the order of time. */
export function spikeTrains(spikes: SpikeList, ids: Int32Array, size: number): SpikeTrains {
  const counts = new Uint32Array(size);
  for (let i = 0; i < spikes.neurons.length; i++) counts[spikes.neurons[i]]++;
  const next = new Float64Array(size).fill(NaN);
  let total = 0;
  const ends = Uint32Array.from(ids, (id) => {
    next[id] = total;
    return (total += counts[id]);
  });
  const times = new Float64Array(total);
  for (let i = 0; i < spikes.neurons.length; i++) {
    const at = next[spikes.neurons[i]]++;
    if (at >= 0) times[at] = spikes.times[i];
  }
  return { times, ends };
}

/** Writes the table `units`. Times are in seconds. */
export function writeUnits(
  file: Group,
  ids: Int32Array,
  { times, ends }: SpikeTrains,
  duration: number,
  columns: Readonly<Record<string, Column>>,
): void {
  const units = typed(file.create_group("units"), "Units", {
    description: "The simulated neurons, silent ones too. A unit's id is the neuron's index.",
  });
  units.create_attribute("colnames", ["spike_times", "obs_intervals", ...Object.keys(columns)]);
  typed(units.create_dataset({ name: "id", data: ids }), "ElementIdentifiers");

  /** A column with a list for each unit is its values, and an index of where each list ends. */
  const addLists = (
    name: string,
    description: string,
    values: { data: Float64Array; shape?: number[] },
    listEnds: Uint32Array,
  ): void => {
    const column = typed(units.create_dataset({ name, ...values }), "VectorData", { description });
    const index = units.create_dataset({ name: `${name}_index`, data: listEnds });
    typed(index, "VectorIndex", { description: `Where each unit's part of ${name} ends.` });
    index.create_attribute("target", column.create_reference());
  };
  addLists("spike_times", "When the neuron fired, in seconds.", { data: times }, ends);
  const intervals = new Float64Array(2 * ids.length).map((_, i) => (i % 2) * duration);
  addLists(
    "obs_intervals",
    "The start and the end of the run, in seconds.",
    { data: intervals, shape: [ids.length, 2] },
    ends.map((_, i) => i + 1),
  );
  for (const [name, { description, data }] of Object.entries(columns)) {
    typed(units.create_dataset({ name, data }), "VectorData", { description });
  }
}
