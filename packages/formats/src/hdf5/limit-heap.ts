// The HDF5 library unpacks a chunk to any size that its stream has, whatever the file says. The
// only bound is its heap, and h5wasm does not hand that out.

const PAGE_BYTES = 2 ** 16;
/** Room for the library's caches, in any call. */
const SPARE_BYTES = 2 ** 26;

/** A bound on the growth of the heap. */
export interface HeapLimit {
  /** Lets a heap of this size grow by about this much. Past that, allocations fail. */
  allow(heapBytes: number, moreBytes: number): void;
  release(): void;
}

interface Host {
  WebAssembly: { Memory: { prototype: Heap } };
}

interface Heap {
  readonly buffer: ArrayBuffer;
  grow: (this: Heap, pages: number) => number;
}

/** Bounds every WebAssembly heap. Release it before any other code can run. */
export function limitHeap(): HeapLimit {
  const { prototype } = (globalThis as unknown as Host).WebAssembly.Memory;
  const { grow } = prototype;
  let most = Infinity;
  prototype.grow = function (pages) {
    if (this.buffer.byteLength + pages * PAGE_BYTES > most) throw new RangeError("Heap limit.");
    return grow.call(this, pages);
  };
  return {
    // Emscripten grows a heap by a twentieth at least.
    allow: (heapBytes, moreBytes) => void (most = 1.1 * (heapBytes + moreBytes) + SPARE_BYTES),
    release: () => void (prototype.grow = grow),
  };
}
