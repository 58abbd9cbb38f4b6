import type { File } from "h5wasm";

/** The bytes of the HDF5 file that `fill` makes. */
export async function writeHdf5(fill: (file: File) => void): Promise<Uint8Array> {
  const hdf5 = await import("h5wasm");
  const { FS } = await hdf5.ready;
  // This file system is the library's own, in memory.
  const path = "/spikehedron-output.h5";
  const file = new hdf5.File(path, "w");
  try {
    fill(file);
  } finally {
    file.close();
  }
  const bytes = FS.readFile(path);
  FS.unlink(path);
  return bytes;
}
