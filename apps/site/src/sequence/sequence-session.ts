import { storeSequences, type LivePlayback, type PlayedFrame } from "@spikehedron/memory";
import type { SequenceMemory } from "@spikehedron/memory";
import type { SpikeChunk } from "../common/plots/draw-raster.js";
import { SpikeCollector, spread } from "../common/plots/spike-collector.js";
import { DIGITS } from "../recall/gallery/gallery.js";
import type { PlaySettings } from "./settings.js";

const ROWS = 56;

/** The start of a playback. */
export interface PlayOpening {
  readonly cue: Float64Array;
  readonly neurons: number;
  readonly rows: number;
}

export interface PlayFrame extends SpikeChunk, PlayedFrame {}

/** The sequence and the playback that the worker keeps between the page's requests. */
export class SequenceSession {
  #stored?: { readonly key: string; readonly memory: SequenceMemory };
  #playing?: { readonly live: LivePlayback; readonly spikes: SpikeCollector };

  async start({ loop, delay, first, flip, seed }: PlaySettings): Promise<PlayOpening> {
    this.#playing = undefined;
    const frames = DIGITS.pictures.map(({ pixels }) => pixels);
    const key = `${loop} ${delay}`;
    if (this.#stored?.key !== key) {
      this.#stored = { key, memory: await storeSequences([{ frames, loop }], { delay }) };
    }
    const { memory } = this.#stored;
    const cue = memory.corrupt(frames[first], { flip, seed });

    // Neuron k stands for ink in pixel k. Those of the empty border would never fire.
    const inked = [...cue.keys()].filter((k) => frames.some((frame) => frame[k] > 0));
    const neurons = spread(inked, ROWS);
    const spikes = new SpikeCollector(neurons);
    const live = memory.start(cue, { seed, record: { neurons, onSpikes: spikes.onSpikes } });
    this.#playing = { live, spikes };
    return { cue, neurons: memory.network.size, rows: neurons.length };
  }

  advance(duration: number): PlayFrame | undefined {
    if (!this.#playing) return undefined;
    const { live, spikes } = this.#playing;
    live.simulation.advance(duration);
    return { ...live.read(), spikes: spikes.take() };
  }
}
