// h5wasm runs the HDF5 library on a file system of its own, in memory. It ignores most of that
// library's failures, and hands back whatever was in the buffer. A session makes them errors.
import { InputError } from "@spikehedron/linalg";
import type { ready } from "h5wasm";
import { damaged } from "../wording.js";
import { limitHeap } from "./limit-heap.js";

/** The bindings of the HDF5 library. */
export type Hdf5 = Awaited<typeof ready>;

/** An open file. */
export interface Session {
  readonly fileBytes: number;
  /**
   * Calls the library, and turns any failure into an `InputError`.
   * @param dataBytes - The memory that the call needs for data, if it reads any.
   */
  call<T>(work: (hdf5: Hdf5, file: bigint) => T, dataBytes?: number): T;
}

/** The parts of Emscripten's file system that its types leave out. */
interface Internals {
  open: (path: unknown, ...rest: unknown[]) => unknown;
  getStream(descriptor: number): { stream_ops: object };
  ErrnoError: new (code: number) => Error;
}

const [STDERR, NO_SUCH_FILE] = [2, 44];

/** The cure for data that lies in other files. */
export const ELSEWHERE =
  "its data lies in another file, and such links are never followed. Give that file, or copy the data into this one.";

let sessions = 0;

/** Opens an HDF5 file for the duration of `work`. The library can open no other file meanwhile. */
export async function withHdf5<T>(bytes: Uint8Array, work: (session: Session) => T): Promise<T> {
  const hdf5 = await (await import("h5wasm")).ready;
  const path = `/spikehedron-input-${sessions++}.h5`;
  hdf5.FS.writeFile(path, bytes);
  const watch = watchLibrary(hdf5.FS as unknown as Internals, path);
  const heap = limitHeap();
  let file: bigint | undefined;
  const call: Session["call"] = (act, dataBytes = 0) => {
    watch.events.clear();
    heap.allow(hdf5.HEAPU8.length, dataBytes + 8 * bytes.length);
    try {
      const result = act(hdf5, (file ??= hdf5.open(path, hdf5.H5F_ACC_RDONLY, false, -1, -1)));
      if (watch.events.size === 0) return result;
    } catch (error) {
      if (error instanceof InputError && watch.events.size === 0) throw error;
    }
    throw watch.events.has("link") ? new InputError(ELSEWHERE) : damaged("HDF5 cannot read it");
  };
  try {
    return withDeadline(bytes.length, () => work({ fileBytes: bytes.length, call }));
  } finally {
    heap.release();
    if (file !== undefined && file >= 0) hdf5.close_file(file);
    watch.stop();
    hdf5.FS.unlink(path);
  }
}

/** Notes what the library prints as errors, and bars it from every path but one. */
function watchLibrary(
  fs: Internals,
  allowed: string,
): { events: Set<"error" | "link">; stop(): void } {
  const [open, errors] = [fs.open, fs.getStream(STDERR)];
  const operations = errors.stream_ops;
  const events = new Set<"error" | "link">();
  const write = (_stream: unknown, _buffer: unknown, _at: number, length: number): number => {
    events.add("error");
    return length;
  };
  errors.stream_ops = { ...operations, write };
  fs.open = (path, ...rest) => {
    if (path === allowed) return open.call(fs, path, ...rest);
    // On damage, the library looks for a plugin that might understand it.
    events.add(String(path).endsWith("/plugin") ? "error" : "link");
    throw new fs.ErrnoError(NO_SUCH_FILE);
  };
  return { events, stop: () => void ([fs.open, errors.stream_ops] = [open, operations]) };
}

/** Some damage sends the library round a loop for ever. Node can stop it; a browser asks its user. */
function withDeadline<T>(fileBytes: number, work: () => T): T {
  const vm = (globalThis as Host).process?.getBuiltinModule?.("node:vm");
  if (!vm) return work();
  // A file can hold a thousand times its size, up to the limit of 1 GiB.
  const seconds = Math.ceil(3 + Math.min(fileBytes / 10_000, 100) + fileBytes / 10_000_000);
  try {
    return vm.runInNewContext("work()", { work }, { timeout: 1000 * seconds }) as T;
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new InputError(
      `HDF5 did not finish reading it in ${seconds} seconds, so the file is probably damaged. ` +
        "Save or copy it again. If this computer is very busy, try once more.",
      { code: "damaged-file" },
    );
  }
}

interface Host {
  process?: {
    getBuiltinModule?(name: "node:vm"): {
      runInNewContext(code: string, context: object, options: { timeout: number }): unknown;
    };
  };
}
