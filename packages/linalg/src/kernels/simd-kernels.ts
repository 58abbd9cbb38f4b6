import { decodeBase64 } from "../decode-base64.js";
import { wasmBase64 } from "../generated/wasm.js";
import type { Kernels } from "./kernels.js";
import { View } from "./view.js";

type TileProduct = (
  c: number,
  scale: number,
  a: number,
  b: number,
  rows: number,
  cols: number,
  depth: number,
  lowerOnly: boolean,
) => void;

/** See assembly/index.ts. Tiles are given by their byte addresses. */
interface Exports {
  readonly TILE: { value: number };
  readonly STRIDE: { value: number };
  readonly HEAP: { value: number };
  readonly addProducts: TileProduct;
  readonly addSharedBits: TileProduct;
  substitute(lower: number, x: number, size: number, count: number): void;
}

/** 2 MiB, which holds three tiles and never grows. */
const PAGES = 32;

/** The WebAssembly kernels, or undefined where SIMD is missing or WebAssembly is forbidden. */
export function loadSimdKernels(): Kernels | undefined {
  try {
    const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
    const module = new WebAssembly.Module(decodeBase64(wasmBase64));
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return tiledKernels(exports as unknown as Exports, new Float64Array(memory.buffer));
  } catch {
    return undefined;
  }
}

const address = (tile: View): number => 8 * tile.offset;

/** Passes matrices of any size through the three tiles. */
function tiledKernels(wasm: Exports, heap: Float64Array): Kernels {
  const [size, stride] = [wasm.TILE.value, wasm.STRIDE.value];
  const cacheLineStart = 8 * Math.ceil(wasm.HEAP.value / 64);
  const [tileA, tileB, tileC] = [0, 1, 2].map(
    (i) => new View(heap, cacheLineStart + i * size * stride, size, size, stride, 1),
  );

  /** Sums run over pairs of columns, so an odd one gets a zero beside it. Spare rows do no harm. */
  function fill(tile: View, source: View): void {
    tile.copyFrom(source);
    if (source.cols % 2 === 0) return;
    for (let i = 0; i < source.rows; i++) heap[tile.at(i, source.cols)] = 0;
  }

  /** Tile C += scale · A Bᵀ, for A and B of any depth. */
  function accumulate(add: TileProduct, scale: number, a: View, b: View, lowerOnly: boolean): void {
    for (let k = 0; k < a.cols; k += size) {
      const depth = Math.min(size, a.cols - k);
      fill(tileA, a.block(0, k, size, depth));
      fill(tileB, b.block(0, k, size, depth));
      add(address(tileC), scale, address(tileA), address(tileB), a.rows, b.rows, depth, lowerOnly);
    }
  }

  function byTiles(add: TileProduct): Kernels["addProducts"] {
    return (c, scale, a, b, lowerOnly = false) => {
      for (let i = 0; i < c.rows; i += size) {
        for (let j = 0; j < (lowerOnly ? i + 1 : c.cols); j += size) {
          const block = c.block(i, j, size, size);
          tileC.copyFrom(block);
          accumulate(add, scale, a.block(i, 0, size), b.block(j, 0, size), lowerOnly && i === j);
          block.copyFrom(tileC.block(0, 0, block.rows, block.cols));
        }
      }
    };
  }

  return {
    addProducts: byTiles(wasm.addProducts),
    addSharedBits: byTiles(wasm.addSharedBits),
    substitute(lower, x) {
      for (let j = 0; j < x.rows; j += size) {
        for (let i = 0; i < lower.rows; i += size) {
          const block = x.block(j, i, size, size);
          tileC.copyFrom(block);
          accumulate(
            wasm.addProducts,
            -1,
            x.block(j, 0, size, i),
            lower.block(i, 0, size, i),
            false,
          );
          tileA.copyFrom(lower.block(i, i, size, size));
          wasm.substitute(address(tileA), address(tileC), block.cols, block.rows);
          block.copyFrom(tileC.block(0, 0, block.rows, block.cols));
        }
      }
    },
  };
}
