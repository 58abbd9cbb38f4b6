import { InputError } from "@spikehedron/linalg";
import type { Wasm } from "../instant/kernels/wasm.js";

const PAGE_BYTES = 65_536;
/** So many networks can take turns before one has to fill its columns again. */
const POOL_SIZE = 8;

/** Something that keeps data in a workspace, and can be told to give it up. */
export interface WorkspaceUser {
  release(): void;
}

/** Least recently acquired first. Weak, so that a workspace is freed with the weights that use it. */
let pool: WeakRef<Workspace>[] = [];

/**
 * An instance of the WebAssembly kernel, with a memory of its own. Its pages cost nothing until
 * they are written to. It never grows: that would detach a buffer, after which V8 checks every
 * access to a typed array in the whole process.
 */
export class Workspace {
  readonly wasm: Wasm;
  readonly buffer: ArrayBuffer;
  #owner?: WorkspaceUser;

  private constructor(module: WebAssembly.Module, bytes: number) {
    const memory = allocate(bytes);
    this.wasm = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Wasm;
    this.buffer = memory.buffer;
  }

  /** If the pool is full, the oldest owner has to go. So memory stays flat over a sweep. */
  static acquire(module: WebAssembly.Module, owner: WorkspaceUser, bytes: number): Workspace {
    pool = pool.filter((reference) => {
      const workspace = reference.deref();
      return workspace !== undefined && workspace.#owner !== owner;
    });
    const oldest = pool.length >= POOL_SIZE ? pool.shift()?.deref() : undefined;
    if (oldest) oldest.#owner?.release();
    const workspace =
      oldest && oldest.buffer.byteLength >= bytes ? oldest : new Workspace(module, bytes);
    workspace.#owner = owner;
    pool.push(new WeakRef(workspace));
    return workspace;
  }
}

/** With room to spare, so that a network of about the same size fits in it later. */
function allocate(bytes: number): WebAssembly.Memory {
  const pages = Math.ceil((1.25 * bytes) / PAGE_BYTES) + 16;
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch (cause) {
    throw new InputError(
      `The network needs ${Math.ceil(pages / 16)} MiB, which WebAssembly cannot provide here. Use fewer neurons.`,
      { cause },
    );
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
