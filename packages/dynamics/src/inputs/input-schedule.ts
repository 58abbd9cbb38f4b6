import { addScaled, InputError } from "@spikehedron/linalg";
import { checkLength, checkNumber, checkVector } from "@spikehedron/linalg/checks";
import type { Network } from "../network/network.js";
import type { Input, Stimulus } from "./stimulus.js";

interface Piece {
  readonly start: number;
  readonly end: number;
  readonly input: Float64Array;
}

/** All the input to a network over time. Immutable. */
export class InputSchedule {
  readonly #network: Network;
  readonly #pieces: readonly Piece[];
  readonly functions: readonly ((time: number) => Input)[];

  constructor(
    network: Network,
    pieces: readonly Piece[] = [],
    functions: readonly ((time: number) => Input)[] = [],
  ) {
    this.#network = network;
    this.#pieces = pieces;
    this.functions = functions;
  }

  /** This schedule with `stimuli` added, and without what has ended by `now`. */
  with(stimuli: readonly Stimulus[], now: number): InputSchedule {
    if (!isStimulusList(stimuli)) {
      throw new InputError("stimuli must be a list made with step, pulse, sequence or varying.");
    }
    const added = stimuli
      .flatMap(({ pulses }) => pulses)
      .map(({ start, duration, input }) => ({
        start,
        end: start + duration,
        input: checkVector("The input of a stimulus", input, this.#network.size),
      }));
    return new InputSchedule(
      this.#network,
      [...this.#pieces, ...added].filter(({ end }) => end > now),
      [...this.functions, ...stimuli.flatMap(({ varying }) => varying ?? [])],
    );
  }

  /** b = I + c − T, for the piecewise-constant part of c. */
  driveAt(time: number): Float64Array {
    const drive = this.#network.input.slice();
    addScaled(drive, -1, this.#network.thresholds);
    for (const { start, end, input } of this.#pieces) {
      if (start <= time && time < end) addScaled(drive, 1, input);
    }
    return drive;
  }

  /** The constant drive that moves V as far from `from` to `to` as the pulses do. */
  driveBetween(from: number, to: number): Float64Array {
    const drive = this.driveAt(-Infinity);
    for (const { start, end, input } of this.#pieces) {
      const [on, off] = [Math.max(start, from), Math.min(end, to)];
      const share = (Math.exp(off - to) * Math.expm1(on - off)) / Math.expm1(from - to);
      if (on < off) addScaled(drive, share, input);
    }
    return drive;
  }

  /** Gives `add` each value of the varying part of c that is not 0. */
  forEachVarying(time: number, add: (neuron: number, value: number) => void): void {
    const { size } = this.#network;
    for (const inputAt of this.functions) {
      const input = inputAt(time);
      if (typeof input !== "number") checkLength("A varying input", input, size);
      for (let i = 0; i < size; i++) {
        const value = typeof input === "number" ? input : input[i];
        if (!Number.isFinite(value)) checkNumber(`The varying input to neuron ${i}`, value);
        if (value !== 0) add(i, value);
      }
    }
  }

  /** The most that one pulse adds to a neuron's rate, if each of its spikes adds `resets` to it. */
  addedRate(resets: Float64Array): number {
    let most = 0;
    for (const { input } of this.#pieces) {
      for (let i = 0; i < input.length; i++) {
        if (resets[i] < 0) most = Math.max(most, input[i] / -resets[i]);
      }
    }
    return most;
  }

  /** When the drive next changes. */
  changeAfter(time: number): number {
    let next = Infinity;
    for (const { start, end } of this.#pieces) {
      if (end > time) next = Math.min(next, start > time ? start : end);
    }
    return next;
  }
}

function isStimulusList(stimuli: readonly Stimulus[]): boolean {
  return Array.isArray(stimuli) && stimuli.every((each?: Stimulus) => Array.isArray(each?.pulses));
}
