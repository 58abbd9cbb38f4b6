import { InputError } from "@spikehedron/linalg";
import type { Wasm } from "./wasm.js";

const PAGE_BYTES = 65_536;
/** So many networks can take turns before one has to fill its columns again. */
const POOL_SIZE = 8;

/** Something that keeps data in a workspace, and can be told to give it up. */
export interface Occupant {
  vacate(): void;
}

/** Least recently leased first. Weak, so that a workspace is freed with the weights that use it. */
let pool: WeakRef<Workspace>[] = [];

/** An instance of the WebAssembly kernel, with a memory of its own. */
export class Workspace {
  readonly wasm: Wasm;
  readonly #memory = new WebAssembly.Memory({ initial: 1 });
  #holder?: Occupant;

  private constructor(module: WebAssembly.Module) {
    const instance = new WebAssembly.Instance(module, { env: { memory: this.#memory } });
    this.wasm = instance.exports as unknown as Wasm;
  }

  /** A new workspace or, if the pool is full, the oldest. Memory thus stays flat over a sweep. */
  static lease(module: WebAssembly.Module, holder: Occupant): Workspace {
    pool = pool.filter((reference) => reference.deref());
    const workspace = (pool.length >= POOL_SIZE && pool.shift()?.deref()) || new Workspace(module);
    pool.push(new WeakRef(workspace));
    workspace.#holder?.vacate();
    workspace.#holder = holder;
    return workspace;
  }

  /** Views of it are void after {@link reserve}. */
  get buffer(): ArrayBuffer {
    return this.#memory.buffer;
  }

  /** Pages take up memory only once they are written to. */
  reserve(bytes: number): void {
    const missing = bytes - this.buffer.byteLength;
    try {
      if (missing > 0) this.#memory.grow(Math.ceil(missing / PAGE_BYTES));
    } catch (cause) {
      const message = `The network needs ${Math.ceil(bytes / 2 ** 20)} MiB, which WebAssembly cannot provide here. Use fewer neurons.`;
      throw new InputError(message, { cause });
    }
  }
}

/** The address of each region, laid end to end from `start` on cache lines, and of the end. */
export function layOut<Name extends string>(
  start: number,
  bytes: Record<Name, number>,
): Record<Name | "end", number> {
  const addresses: Record<string, number> = {};
  let end = start;
  for (const [name, length] of Object.entries<number>(bytes)) {
    addresses[name] = end;
    end += 64 * Math.ceil(length / 64);
  }
  return { ...addresses, end } as Record<Name | "end", number>;
}
