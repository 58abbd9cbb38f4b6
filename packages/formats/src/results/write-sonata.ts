import { writeHdf5 } from "../hdf5/write-hdf5.js";

const POPULATION = "memory";
const SONATA_MAGIC = 0x0a7a;

/** A SONATA spike report: `/spikes/memory/timestamps` in ms, and `node_ids`. */
export function writeSonata(
  times: ArrayLike<number>,
  neurons: ArrayLike<number>,
  tau: number,
): Promise<Uint8Array> {
  return writeHdf5((file) => {
    file.create_attribute("magic", SONATA_MAGIC, null, "<I");
    file.create_attribute("version", Uint32Array.of(0, 1));
    const population = file.create_group("spikes").create_group(POPULATION);
    // `sorting` is optional. Readers require it to be an enum, which h5wasm cannot write.
    population.create_attribute("tau_ms", tau, null, "<d");
    population
      .create_dataset({ name: "timestamps", data: Float64Array.from(times, (time) => time * tau) })
      .create_attribute("units", "ms");
    population.create_dataset({
      name: "node_ids",
      data: BigUint64Array.from(neurons, (neuron) => BigInt(neuron)),
    });
  });
}
