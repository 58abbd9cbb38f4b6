import { wasmBase64 } from "../generated/wasm.js";

/** The exports of assembly/index.ts, where they are described. Addresses are in bytes. */
export interface Wasm {
  attach(layout: number, ...addresses: number[]): void;
  clear(): void;
  place(
    neuron: number,
    lane: number,
    sign: number,
    firstNode: number,
    leaf: number,
    own: number,
    extraDrive: number,
    slowness: number,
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
  fillColumn(column: number, left: number, coefficients: number, lanes: number, rank: number): void;
}

let compiled: WebAssembly.Module | null | undefined;

/** The compiled kernel, or null where WebAssembly or its SIMD is missing or forbidden. */
export function wasmModule(): WebAssembly.Module | null {
  if (compiled !== undefined) return compiled;
  try {
    const bytes = Uint8Array.from(atob(wasmBase64), (character) => character.charCodeAt(0));
    return (compiled = new WebAssembly.Module(bytes));
  } catch {
    return (compiled = null);
  }
}
