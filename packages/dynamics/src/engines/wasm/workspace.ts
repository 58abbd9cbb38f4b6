import { InputError } from "@spikehedron/linalg";

const PAGE_BYTES = 65_536;
/** So many networks can take turns before one has to load its weights again. */
const POOL_SIZE = 8;
/** Past this, the oldest networks make room for a new one. */
const POOL_BYTES = 2 ** 28;

/** The compiler takes the first KiB of memory to be unused. */
export const FIRST_ADDRESS = 1024;

/** Something that keeps data in a workspace, and can be told to give it up. */
export interface WorkspaceUser {
  release(): void;
}

/** Least recently acquired first. Weak, so that a workspace is freed with the weights that use it. */
let pool: WeakRef<Workspace<unknown>>[] = [];

/**
 * An instance of a WebAssembly kernel, with a memory of its own. Its pages cost nothing until
 * they are written to. It never grows: that would detach a buffer, after which V8 checks every
 * access to a typed array in the whole process.
 */
export class Workspace<Exports> {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly wasm: Exports;
  readonly buffer: ArrayBuffer;
  /** Whether the memory holds what an earlier owner left there, and not only zeros. */
  wasUsed = false;
  #owner?: WorkspaceUser;

  private constructor(module: WebAssembly.Module, memory: WebAssembly.Memory) {
    this.module = module;
    this.memory = memory;
    this.wasm = new WebAssembly.Instance(module, { env: { memory } }).exports as Exports;
    this.buffer = memory.buffer;
  }

  /** If the pool is full, the oldest owner has to go. So memory stays flat over a sweep. */
  static acquire<Exports>(
    module: WebAssembly.Module,
    owner: WorkspaceUser,
    bytes: number,
    isShared = false,
  ): Workspace<Exports> {
    const others = pool
      .flatMap((reference) => reference.deref() ?? [])
      .filter((workspace) => workspace.#owner !== owner);
    const total = others.reduce((sum, { buffer }) => sum + buffer.byteLength, 0);
    const oldest = others.length >= POOL_SIZE || total > POOL_BYTES ? others.shift() : undefined;
    if (oldest) oldest.#owner?.release();
    const workspace =
      oldest?.module === module && oldest.buffer.byteLength >= bytes
        ? (oldest as Workspace<Exports>)
        : new Workspace<Exports>(module, allocate(bytes, isShared));
    workspace.wasUsed = workspace === oldest;
    workspace.#owner = owner;
    pool = [...others, workspace].map((each) => new WeakRef(each));
    return workspace;
  }
}

/** With room to spare, so that a network of about the same size fits in it later. */
function allocate(bytes: number, shared: boolean): WebAssembly.Memory {
  const pages = Math.ceil((1.25 * bytes) / PAGE_BYTES) + 16;
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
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
