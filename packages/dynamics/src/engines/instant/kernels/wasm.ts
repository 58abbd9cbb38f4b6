import { instantBase64 } from "../../../generated/wasm.js";
import { lazyModule } from "../../wasm/lazy-module.js";

/** The exports of assembly/instant/index.ts, where they are described. Addresses are in bytes. */
export interface Wasm {
  attach(layout: number, ...addresses: number[]): void;
  clear(): void;
  place(
    neuron: number,
    group: number,
    sign: number,
    firstNode: number,
    leaf: number,
    own: number,
    extraDrive: number,
    inverseDrive: number,
  ): void;
  add(neuron: number, amount: number): void;
  addNoise(scale: number, seed: number): void;
  mute(neuron: number, isMuted: boolean): void;
  charge(neuron: number): number;
  transmit(source: number, gain: number): number;
  runAhead(
    leader: number,
    gain: number,
    stopGain: number,
    limit: number,
    neurons: number,
    gains: number,
  ): number;
  findLeader(gain: number): number;
  findHighest(gain: number): number;
  fillColumn(
    column: number,
    left: number,
    coefficients: number,
    height: number,
    rank: number,
  ): void;
}

/** The compiled kernel, or null where it cannot run. */
export const wasmModule = lazyModule(instantBase64);
