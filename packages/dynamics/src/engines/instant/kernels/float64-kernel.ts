import { createRandom } from "@spikehedron/linalg";
import { findNext } from "./find-next.js";
import { crossingGain, type Kernel, type KernelSetup } from "./kernel.js";

const columnCaches = new WeakMap<KernelSetup["weights"], (Float64Array | undefined)[]>();

/** Plain loops over dense float64 columns: the reference for the SIMD kernel, and its fallback. */
export class Float64Kernel implements Kernel {
  readonly name = "float64";
  nextGain = Infinity;
  readonly #setup: KernelSetup;
  readonly #columns: (Float64Array | undefined)[];
  readonly #charges: Float64Array;
  /** The drive, or −∞ for a muted neuron. */
  readonly #drive: Float64Array;
  readonly #isUniform: boolean;

  constructor(setup: KernelSetup) {
    const { weights, charges, drive } = setup;
    this.#setup = setup;
    this.#columns = columnCaches.get(weights) ?? Array.from(charges, () => undefined);
    columnCaches.set(weights, this.#columns);
    this.#charges = charges.slice();
    this.#drive = drive.slice();
    this.#isUniform = drive.every((value) => value === drive[0]);
  }

  next(gain: number): number {
    const neuron = findNext(this.#charges, this.#drive, gain, this.#isUniform);
    this.nextGain = crossingGain(this.#charges[neuron], this.#drive[neuron], gain);
    return neuron;
  }

  transmit(neuron: number, gain: number): void {
    const charges = this.#charges;
    const column = this.#column(neuron);
    for (let i = 0; i < charges.length; i++) charges[i] += gain * column[i];
  }

  add(neuron: number, amount: number): void {
    this.#charges[neuron] += amount;
  }

  addNoise(scale: number, seed: number): void {
    const random = createRandom(seed);
    for (let i = 0; i < this.#charges.length; i++) this.#charges[i] += scale * random.normal();
  }

  mute(neuron: number, isMuted: boolean): void {
    this.#drive[neuron] = isMuted ? -Infinity : this.#setup.drive[neuron];
  }

  weight(target: number, source: number): number {
    return this.#column(source)[target];
  }

  charges(): Float64Array {
    return this.#charges.slice();
  }

  clone(): Kernel {
    const copy = new Float64Kernel({ ...this.#setup, charges: this.#charges });
    copy.#drive.set(this.#drive);
    return copy;
  }

  #column(neuron: number): Float64Array {
    return (this.#columns[neuron] ??= this.#setup.weights.column(neuron));
  }
}
