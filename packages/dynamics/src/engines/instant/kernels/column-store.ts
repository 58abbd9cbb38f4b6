import type { Groups } from "./group-rows.js";
import { FIRST_ADDRESS, layOut, Workspace, type WorkspaceUser } from "../../wasm/workspace.js";
import type { Wasm } from "./wasm.js";

/** Past this, the store forgets its columns and starts again. */
const MAX_COLUMN_BYTES = 2 ** 31;

/** The most spikes that the kernel fires in one call. */
export const MAX_BATCH = 512;

/** The dense part of W, with a row for each group and a column for each group of sources. */
export interface ColumnSource {
  readonly targets: Groups;
  readonly sources: Groups;
  /** The room that it needs in the workspace. */
  bytes(height: number): number;
  /** Moves in at `address`, and returns the function that writes a neuron's column. */
  open(
    workspace: Workspace<Wasm>,
    address: number,
    height: number,
  ): (neuron: number, to: number) => void;
}

interface Allocation {
  readonly workspace: Workspace<Wasm>;
  /** `columns` of assembly/instant/state.ts. */
  readonly table: Uint32Array;
  readonly fill: ReturnType<ColumnSource["open"]>;
}

/**
 * The float32 columns of the neurons that have fired, in a workspace. Simulations of the same
 * weights share it, and take turns to keep their state behind the columns.
 */
export class ColumnStore implements WorkspaceUser {
  readonly targets: Groups;
  readonly sources: Groups;
  /** The number of target groups, rounded up to whole blocks. */
  readonly height: number;
  readonly at: Record<
    "zeros" | "table" | "batchNeurons" | "batchGains" | "source" | "columns" | "end",
    number
  >;
  readonly #module: WebAssembly.Module;
  readonly #source: ColumnSource;
  readonly #capacity: number;
  /** The address of each source group's column, or 0. */
  readonly #addresses: Uint32Array;
  #filled = 0;
  #allocation?: Allocation;
  #kernel?: WorkspaceUser;

  constructor(module: WebAssembly.Module, source: ColumnSource) {
    this.#module = module;
    this.#source = source;
    this.targets = source.targets;
    this.sources = source.sources;
    this.height = 16 * Math.ceil(source.targets.firsts.length / 16);
    const columnBytes = 4 * this.height;
    this.#addresses = new Uint32Array(source.sources.firsts.length);
    this.#capacity = Math.min(this.#addresses.length, Math.floor(MAX_COLUMN_BYTES / columnBytes));
    this.at = layOut(FIRST_ADDRESS, {
      zeros: columnBytes,
      table: 4 * this.sources.groupOf.length,
      batchNeurons: 4 * MAX_BATCH,
      batchGains: 8 * MAX_BATCH,
      source: source.bytes(this.height),
      columns: this.#capacity * columnBytes,
    });
  }

  /** Gives `kernel` the memory from `at.end` up to `end`, until it is told to release. */
  reserve(kernel: WorkspaceUser, end: number): Workspace<Wasm> {
    if (this.#allocation && this.#allocation.workspace.buffer.byteLength < end) this.release();
    this.#kernel?.release();
    this.#kernel = kernel;
    return (this.#allocation ??= this.#open(end)).workspace;
  }

  release(): void {
    this.#kernel?.release();
    this.#forget();
    this.#kernel = this.#allocation = undefined;
  }

  /** Readies the neuron's column for the kernel, and returns its address. It may be negated. */
  column(neuron: number): number {
    const group = this.sources.groupOf[neuron];
    const address = this.#addresses[group] || this.#fill(group);
    if (this.#allocation)
      this.#allocation.table[neuron] = address + (this.sources.signs[neuron] < 0 ? 1 : 0);
    return address;
  }

  #open(bytes: number): Allocation {
    const workspace = Workspace.acquire<Wasm>(this.#module, this, bytes);
    new Uint8Array(workspace.buffer).fill(0, this.at.zeros, this.at.columns);
    return {
      workspace,
      table: new Uint32Array(workspace.buffer, this.at.table, this.sources.groupOf.length),
      fill: this.#source.open(workspace, this.at.source, this.height),
    };
  }

  #fill(group: number): number {
    if (this.#filled === this.#capacity) this.#forget();
    const address = this.at.columns + 4 * this.height * this.#filled++;
    this.#allocation?.fill(this.sources.firsts[group], address);
    return (this.#addresses[group] = address);
  }

  #forget(): void {
    this.#addresses.fill(0);
    this.#allocation?.table.fill(0);
    this.#filled = 0;
  }
}
