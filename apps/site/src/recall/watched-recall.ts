import { createPerturbations, type Sample, type Spikes } from "@spikehedron/dynamics";
import type { LiveRecall, Memory, Recall } from "@spikehedron/memory";
import { overlap, type Verdict } from "@spikehedron/metrics";
import type { SpikeChunk } from "../common/draw-raster.js";
import type { Row } from "./choose-rows.js";
import type { HarmSettings } from "./settings.js";

/** The time between two points of an overlap trace, in τ. */
const SAMPLE_INTERVAL = 0.025;

/** What happened since the frame before. */
export interface Frame extends SpikeChunk {
  /** The overlap with each stored pattern. */
  readonly samples: readonly { readonly time: number; readonly overlaps: readonly number[] }[];
  /** The latest y. */
  readonly latent: Float64Array;
  readonly verdict: Verdict & Pick<Recall, "confidence" | "familiar">;
  readonly spikeCount: number;
  readonly deadRows: readonly number[];
  /** The integrator and the kernel in use. */
  readonly engine: string;
}

export interface WatchOptions extends HarmSettings {
  readonly target: number;
  readonly seed: number;
  readonly rows: readonly Row[];
}

/** A recall that streams its spikes and its read-out, frame by frame, in constant memory. */
export class WatchedRecall {
  readonly #live: LiveRecall;
  readonly #neurons: number[];
  #spikes: Frame["spikes"][number][] = [];
  #samples: Frame["samples"][number][] = [];
  #latent: Float64Array;

  constructor(memory: Memory, cue: Float64Array, options: WatchOptions) {
    const { target, seed, rows } = options;
    const start = cue.map((value) => value || 0);
    const points = memory.points.toRows();
    this.#neurons = rows.map(({ neuron }) => neuron);
    this.#latent = start;

    const onSpikes = ({ times, neurons }: Spikes): void =>
      times.forEach((time, i) => {
        const row = this.#neurons.indexOf(neurons[i]);
        if (row >= 0) this.#spikes.push({ time, row });
      });
    const onSample = ({ time, latents }: Sample): void => {
      // y = cue · e⁻ᵗ + D r / κ: the cue fades from the voltages as the spikes take over.
      const latent = start.map((value, k) => value * Math.exp(-time) + (latents?.[k] ?? 0));
      this.#samples.push({ time, overlaps: points.map((point) => overlap(latent, point)) });
      this.#latent = latent;
    };
    this.#live = memory.start(cue, {
      target,
      seed,
      record: { latents: true, interval: SAMPLE_INTERVAL, onSpikes, onSample },
    });
    this.harm(options);
  }

  harm({ noise, dead }: HarmSettings): void {
    this.#live.simulation.setPerturbations(createPerturbations({ noise, dead }));
  }

  advance(duration: number): Frame {
    [this.#spikes, this.#samples] = [[], []];
    this.#live.advance(duration);
    const { outcome, match, nearest, wrongBits, confidence, familiar, run } = this.#live.read();
    const dead = new Set(run.dead);
    return {
      time: run.duration,
      spikes: this.#spikes,
      samples: this.#samples,
      latent: this.#latent,
      verdict: { outcome, match, nearest, wrongBits, confidence, familiar },
      spikeCount: run.spikeCount,
      deadRows: this.#neurons.flatMap((neuron, row) => (dead.has(neuron) ? [row] : [])),
      engine: `${run.method === "exact" ? "exact" : "Euler"}, ${run.kernel === "simd" ? "SIMD" : "float64"}`,
    };
  }
}
