const POPULATION = "memory";
const SONATA_MAGIC = 0x0a7a;

/** A SONATA spike report: `/spikes/memory/timestamps` in ms, and `node_ids`. */
export async function writeSonata(
  times: ArrayLike<number>,
  neurons: ArrayLike<number>,
  tau: number,
): Promise<Uint8Array> {
  const hdf5 = await import("h5wasm");
  const { FS } = await hdf5.ready;
  // This file system is the library's own, in memory.
  const path = "/spikehedron-spikes.h5";
  const file = new hdf5.File(path, "w");
  try {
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
  } finally {
    file.close();
  }
  const bytes = FS.readFile(path);
  FS.unlink(path);
  return bytes;
}
