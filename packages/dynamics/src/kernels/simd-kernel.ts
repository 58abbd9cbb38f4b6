import { MAX_VOLLEY } from "./column-store.js";
import { findNext } from "./find-next.js";
import { crossingGain, type Kernel, type KernelSetup, type Volley } from "./kernel.js";
import { UNEQUAL, type SimdState } from "./simd-state.js";
import type { Wasm } from "./wasm.js";
import type { Occupant } from "./workspace.js";

/** Indices into the Header of assembly/state.ts. */
const LEADER_CHARGE = 3;
const LEADER_SCORE = 4;

/** A kernel's access to its workspace, while its state is there. */
interface Residence {
  readonly wasm: Wasm;
  readonly bytes: Uint8Array;
  readonly header: Float64Array;
  readonly memory: DataView;
  readonly neurons: Int32Array;
  readonly gains: Float64Array;
}

/** The WebAssembly kernel. Its state lives in a shared workspace, and is set aside for others. */
export class SimdKernel implements Kernel, Occupant {
  readonly name = "simd";
  nextGain = Infinity;
  readonly #state: SimdState;
  readonly #setup: KernelSetup;
  /** The drive, or −∞ for a muted neuron. */
  readonly #drive: Float64Array;
  #residence?: Residence;
  #setAside?: Uint8Array;
  /** What the last scan found, or −1 if a charge has changed since. */
  #leader = -1;
  #scanGain = 0;

  constructor(state: SimdState, setup: KernelSetup) {
    this.#state = state;
    this.#setup = setup;
    this.#drive = setup.drive.slice();
  }

  next(gain: number): number {
    const { wasm, header } = this.#residence ?? this.#moveIn();
    if (this.#state.layout === UNEQUAL) return this.#nextUnderUnequalDrives(wasm, header, gain);
    if (this.#leader < 0) this.#leader = wasm.findLeader(gain);
    this.nextGain = crossingGain(header[LEADER_CHARGE], this.#drive[this.#leader], gain);
    return this.#leader;
  }

  transmit(neuron: number, gain: number): void {
    const { wasm } = this.#residence ?? this.#moveIn();
    this.#state.store.column(neuron);
    this.#leader = wasm.transmit(neuron, gain);
    this.#scanGain = gain;
  }

  runAhead(gain: number, stopGain: number, limit: number): Volley {
    const { wasm, neurons, gains } = this.#residence ?? this.#moveIn();
    if (this.#state.layout === UNEQUAL) return { count: 0, neurons, gains };
    const room = Math.min(limit, MAX_VOLLEY - 1);
    const count = wasm.runAhead(
      this.next(gain),
      gain,
      stopGain,
      room,
      neurons.byteOffset,
      gains.byteOffset,
    );
    this.#leader = neurons[count];
    return { count, neurons, gains };
  }

  add(neuron: number, amount: number): void {
    this.#change().add(neuron, amount);
  }

  addNoise(scale: number, seed: number): void {
    this.#change().addNoise(scale, seed);
  }

  mute(neuron: number, isMuted: boolean): void {
    this.#drive[neuron] = isMuted ? -Infinity : this.#setup.drive[neuron];
    this.#change().mute(neuron, isMuted);
  }

  weight(target: number, source: number): number {
    const { memory } = this.#residence ?? this.#moveIn();
    const { store, weights } = this.#state;
    const { starts, indices, values } = weights.sparse;
    const dense = memory.getFloat32(store.column(source) + 4 * store.targets.groupOf[target], true);
    let weight = weights.offset + store.targets.signs[target] * store.sources.signs[source] * dense;
    for (let at = starts[source]; at < starts[source + 1]; at++) {
      if (indices[at] === target) weight += values[at];
    }
    return weight;
  }

  charges(): Float64Array {
    const { wasm } = this.#residence ?? this.#moveIn();
    const charges = new Float64Array(this.#drive.length);
    for (let i = 0; i < charges.length; i++) charges[i] = wasm.charge(i);
    return charges;
  }

  clone(): Kernel {
    const copy = new SimdKernel(this.#state, this.#setup);
    copy.#drive.set(this.#drive);
    copy.#setAside = this.#residence?.bytes.slice() ?? this.#setAside;
    return copy;
  }

  vacate(): void {
    this.#setAside = this.#residence?.bytes.slice();
    this.#residence = undefined;
  }

  #moveIn(): Residence {
    const state = this.#state;
    const workspace = state.store.admit(this, state.at.end);
    const bytes = state.attach(workspace);
    if (this.#setAside) {
      bytes.set(this.#setAside);
    } else {
      bytes.fill(0);
      state.initialize(workspace, this.#setup);
    }
    const { wasm, buffer } = workspace;
    return (this.#residence = {
      wasm,
      bytes,
      header: new Float64Array(buffer, state.at.header, 8),
      memory: new DataView(buffer),
      neurons: new Int32Array(buffer, state.store.at.volleyNeurons, MAX_VOLLEY),
      gains: new Float64Array(buffer, state.store.at.volleyGains, MAX_VOLLEY),
    });
  }

  #change(): Wasm {
    this.#leader = -1;
    return (this.#residence ?? this.#moveIn()).wasm;
  }

  #nextUnderUnequalDrives(wasm: Wasm, header: Float64Array, gain: number): number {
    if (this.#leader < 0 || gain !== this.#scanGain) this.#leader = wasm.findLeader(gain);
    this.#scanGain = gain;
    const isAbove = header[LEADER_SCORE] >= 0;
    const neuron = isAbove ? wasm.findHighest(gain) : this.#leader;
    this.nextGain = crossingGain(header[LEADER_CHARGE], this.#drive[neuron], gain);
    if (!isAbove) return neuron;
    this.#leader = -1;
    if (this.nextGain === gain) return neuron;
    // Float32 took a neuron just below threshold for one above, and it may never get there.
    const next = findNext(this.charges(), this.#drive, gain, false);
    this.nextGain = crossingGain(wasm.charge(next), this.#drive[next], gain);
    return next;
  }
}
