import { writeMemory, type Convention } from "@spikehedron/formats";
import type { Memory } from "@spikehedron/memory";
import { chooseRows, facesOfPatterns, weightsAmong, type Row } from "./choose-rows.js";
import { WHITE } from "./gallery/gallery.js";
import { withScribbles } from "./gallery/scribbles.js";
import type { CueSettings, HarmSettings, StoreSettings } from "./settings.js";
import { tryStore, type StoreReport } from "./try-store.js";
import { WatchedRecall, type Frame } from "./watched-recall.js";

/** The start of a recall. */
export interface Opening {
  readonly target: number;
  /** The cue before any scribble. */
  readonly damaged: Float64Array;
  readonly rows: readonly Row[];
  /** Among the rows, with one list for each sending neuron. */
  readonly weights: readonly (readonly number[])[];
}

/** The memory and the recall that the worker keeps between the page's requests. */
export class RecallSession {
  #memory?: Memory;
  #active: Set<number>[] = [];
  #recall?: WatchedRecall;

  async store(settings: StoreSettings): Promise<StoreReport> {
    [this.#memory, this.#recall] = [undefined, undefined];
    const { memory, report } = await tryStore(settings);
    this.#memory = memory;
    this.#active = memory ? facesOfPatterns(memory) : [];
    return report;
  }

  start(settings: CueSettings & HarmSettings & Pick<StoreSettings, "delay">): Opening | undefined {
    const memory = this.#memory;
    if (!memory) return undefined;
    const { erase, seed, scribbles } = settings;
    const target = Math.min(settings.target, memory.patterns.rows - 1);
    // The flips are a share of the pixels that are left, so the two sliders never conflict.
    const errors = memory.continuous
      ? { noise: settings.flip * WHITE }
      : { flip: settings.flip * (1 - erase) };
    const damaged = memory.corrupt(memory.patterns.row(target), { ...errors, erase, seed });
    const rows = chooseRows(memory, this.#active, target);
    const cue = withScribbles(damaged, scribbles, memory.continuous);
    // Synapses have their delay built in.
    const delay = memory.plan.projections.length > 0 ? 0 : (settings.delay ?? 0);
    this.#recall = new WatchedRecall(memory, cue, { ...settings, target, rows, delay });
    return { target, damaged, rows, weights: weightsAmong(memory, rows) };
  }

  harm(settings: HarmSettings): void {
    this.#recall?.harm(settings);
  }

  advance(duration: number): Frame | undefined {
    return this.#recall?.advance(duration);
  }

  /** The memory file. */
  save(convention: Convention): Uint8Array | undefined {
    return this.#memory && writeMemory(this.#memory, convention);
  }
}
