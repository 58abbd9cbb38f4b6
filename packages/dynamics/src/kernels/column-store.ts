import type { Groups } from "./group-rows.js";
import { layOut, Workspace, type Occupant } from "./workspace.js";

/** The compiler takes the first KiB of memory to be unused. */
const FIRST_ADDRESS = 1024;
/** Past this, the store forgets its columns and starts again. */
const MAX_COLUMN_BYTES = 2 ** 31;

/** The most spikes that the kernel fires in one call. */
export const MAX_VOLLEY = 512;

/** The dense part of W, with a row for each lane and a column for each group of sources. */
export interface ColumnSource {
  readonly targets: Groups;
  readonly sources: Groups;
  /** The room that it needs in the workspace. */
  bytes(lanes: number): number;
  /** Moves in at `address`, and returns the function that writes a neuron's column. */
  open(workspace: Workspace, address: number, lanes: number): (neuron: number, to: number) => void;
}

interface Lease {
  readonly workspace: Workspace;
  /** `columns` of assembly/state.ts. */
  readonly table: Uint32Array;
  readonly fill: ReturnType<ColumnSource["open"]>;
}

/**
 * The float32 columns of the neurons that have fired, in a workspace. Simulations of the same
 * weights share it, and take turns to keep their state behind the columns.
 */
export class ColumnStore implements Occupant {
  readonly targets: Groups;
  readonly sources: Groups;
  /** The number of target groups, rounded up to whole blocks. */
  readonly lanes: number;
  readonly at: Record<
    "zeros" | "table" | "volleyNeurons" | "volleyGains" | "source" | "columns" | "end",
    number
  >;
  readonly #module: WebAssembly.Module;
  readonly #source: ColumnSource;
  readonly #capacity: number;
  /** The address of each source group's column, or 0. */
  readonly #addresses: Uint32Array;
  #filled = 0;
  #lease?: Lease;
  #guest?: Occupant;

  constructor(module: WebAssembly.Module, source: ColumnSource) {
    this.#module = module;
    this.#source = source;
    this.targets = source.targets;
    this.sources = source.sources;
    this.lanes = 16 * Math.ceil(source.targets.firsts.length / 16);
    const columnBytes = 4 * this.lanes;
    this.#addresses = new Uint32Array(source.sources.firsts.length);
    this.#capacity = Math.min(this.#addresses.length, Math.floor(MAX_COLUMN_BYTES / columnBytes));
    this.at = layOut(FIRST_ADDRESS, {
      zeros: columnBytes,
      table: 4 * this.sources.groupOf.length,
      volleyNeurons: 4 * MAX_VOLLEY,
      volleyGains: 8 * MAX_VOLLEY,
      source: source.bytes(this.lanes),
      columns: this.#capacity * columnBytes,
    });
  }

  /** Gives `guest` the memory from `at.end` up to `end`, until it is told to vacate. */
  admit(guest: Occupant, end: number): Workspace {
    if (this.#lease && this.#lease.workspace.buffer.byteLength < end) this.vacate();
    this.#guest?.vacate();
    this.#guest = guest;
    return (this.#lease ??= this.#open(end)).workspace;
  }

  vacate(): void {
    this.#guest?.vacate();
    this.#forget();
    this.#guest = this.#lease = undefined;
  }

  /** Readies the neuron's column for the guest, and returns its address. It may be negated. */
  column(neuron: number): number {
    const group = this.sources.groupOf[neuron];
    const address = this.#addresses[group] || this.#fill(group);
    if (this.#lease) this.#lease.table[neuron] = address + (this.sources.signs[neuron] < 0 ? 1 : 0);
    return address;
  }

  #open(bytes: number): Lease {
    const workspace = Workspace.lease(this.#module, this, bytes);
    new Uint8Array(workspace.buffer).fill(0, this.at.zeros, this.at.columns);
    return {
      workspace,
      table: new Uint32Array(workspace.buffer, this.at.table, this.sources.groupOf.length),
      fill: this.#source.open(workspace, this.at.source, this.lanes),
    };
  }

  #fill(group: number): number {
    if (this.#filled === this.#capacity) this.#forget();
    const address = this.at.columns + 4 * this.lanes * this.#filled++;
    this.#lease?.fill(this.sources.firsts[group], address);
    return (this.#addresses[group] = address);
  }

  #forget(): void {
    this.#addresses.fill(0);
    this.#lease?.table.fill(0);
    this.#filled = 0;
  }
}
