import { MAX_BATCH } from "./column-store.js";
import { findNext } from "./find-next.js";
import { crossingGain, type Kernel, type KernelSetup, type SpikeBatch } from "./kernel.js";
import { UNEQUAL, type SimdLayout } from "./simd-layout.js";
import type { Wasm } from "./wasm.js";
import type { WorkspaceUser } from "../../wasm/workspace.js";

/** Indices into the Header of assembly/instant/layout.ts. */
const LEADER_CHARGE = 3;
const LEADER_SCORE = 4;
/** The share of a τ by which float32 may misjudge the time of a spike. */
const GAIN_TOLERANCE = 1e-5;
/** The gain starts again before it gets this far. */
const OUT_OF_REACH = 1e9;

/** A kernel's access to its workspace, while its state is there. */
interface Views {
  readonly wasm: Wasm;
  readonly bytes: Uint8Array;
  readonly header: Float64Array;
  readonly memory: DataView;
  readonly neurons: Int32Array;
  readonly gains: Float64Array;
}

/** The WebAssembly kernel. Its state lives in a shared workspace, and is set aside for others. */
export class SimdKernel implements Kernel, WorkspaceUser {
  readonly name = "simd";
  nextGain = Infinity;
  readonly #layout: SimdLayout;
  readonly #setup: KernelSetup;
  /** The drive, or −∞ for a muted neuron. */
  readonly #drive: Float64Array;
  #views?: Views;
  #savedState?: Uint8Array;
  /** What the last scan found, or −1 if a charge has changed since. */
  #leader = -1;
  #scanGain = 0;

  constructor(layout: SimdLayout, setup: KernelSetup) {
    this.#layout = layout;
    this.#setup = setup;
    this.#drive = setup.drive.slice();
  }

  next(gain: number): number {
    const { wasm, header } = this.#views ?? this.#load();
    if (this.#layout.kind === UNEQUAL) return this.#nextUnderUnequalDrives(wasm, header, gain);
    if (this.#leader < 0) this.#leader = wasm.findLeader(gain);
    this.nextGain = crossingGain(header[LEADER_CHARGE], this.#drive[this.#leader], gain);
    return this.#leader;
  }

  transmit(neuron: number, gain: number): void {
    const { wasm } = this.#views ?? this.#load();
    this.#layout.store.column(neuron);
    this.#leader = wasm.transmit(neuron, gain);
    this.#scanGain = gain;
  }

  runAhead(gain: number, stopGain: number, limit: number): SpikeBatch {
    const { wasm, neurons, gains } = this.#views ?? this.#load();
    if (this.#layout.kind === UNEQUAL) return { count: 0, neurons, gains };
    const room = Math.min(limit, MAX_BATCH - 1);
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
    const { memory } = this.#views ?? this.#load();
    const { store, weights } = this.#layout;
    const { starts, indices, values } = weights.sparse;
    const dense = memory.getFloat32(store.column(source) + 4 * store.targets.groupOf[target], true);
    let weight = weights.offset + store.targets.signs[target] * store.sources.signs[source] * dense;
    for (let at = starts[source]; at < starts[source + 1]; at++) {
      if (indices[at] === target) weight += values[at];
    }
    return weight;
  }

  charges(): Float64Array {
    const { wasm } = this.#views ?? this.#load();
    const charges = new Float64Array(this.#drive.length);
    for (let i = 0; i < charges.length; i++) charges[i] = wasm.charge(i);
    return charges;
  }

  clone(): Kernel {
    const copy = new SimdKernel(this.#layout, this.#setup);
    copy.#drive.set(this.#drive);
    copy.#savedState = this.#views?.bytes.slice() ?? this.#savedState;
    return copy;
  }

  release(): void {
    this.#savedState = this.#views?.bytes.slice();
    this.#views = undefined;
  }

  #load(): Views {
    const layout = this.#layout;
    const workspace = layout.store.reserve(this, layout.at.end);
    const bytes = layout.attach(workspace);
    if (this.#savedState) {
      bytes.set(this.#savedState);
    } else {
      bytes.fill(0);
      layout.initialize(workspace, this.#setup);
    }
    const { wasm, buffer } = workspace;
    return (this.#views = {
      wasm,
      bytes,
      header: new Float64Array(buffer, layout.at.header, 8),
      memory: new DataView(buffer),
      neurons: new Int32Array(buffer, layout.store.at.batchNeurons, MAX_BATCH),
      gains: new Float64Array(buffer, layout.store.at.batchGains, MAX_BATCH),
    });
  }

  #change(): Wasm {
    this.#leader = -1;
    return (this.#views ?? this.#load()).wasm;
  }

  #nextUnderUnequalDrives(wasm: Wasm, header: Float64Array, gain: number): number {
    if (this.#leader < 0 || gain !== this.#scanGain) this.#leader = wasm.findLeader(gain);
    this.#scanGain = gain;
    const score = header[LEADER_SCORE];
    const isAbove = score >= 0;
    const neuron = isAbove ? wasm.findHighest(gain) : this.#leader;
    this.nextGain = crossingGain(header[LEADER_CHARGE], this.#drive[neuron], gain);
    if (isAbove) this.#leader = -1;
    // No other neuron fires before the gain that the scan promised. Float32 can promise too much
    // for a neuron that rests just below threshold, and then the search is done again in float64.
    const promised = isAbove ? gain : gain - score / this.#layout.maxDrive;
    const isAsPromised = isAbove
      ? this.nextGain === gain
      : !(Math.min(this.nextGain, OUT_OF_REACH) > promised * (1 + GAIN_TOLERANCE));
    if (isAsPromised) return neuron;
    const next = findNext(this.charges(), this.#drive, gain, false);
    this.nextGain = crossingGain(wasm.charge(next), this.#drive[next], gain);
    return next;
  }
}
