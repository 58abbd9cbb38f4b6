import { createPerturbations, type Sample } from "@spikehedron/dynamics";
import type { LiveRecall, Memory, Recall } from "@spikehedron/memory";
import { overlap, type Verdict } from "@spikehedron/metrics";
import type { SpikeChunk } from "../common/plots/draw-raster.js";
import { SpikeCollector } from "../common/plots/spike-collector.js";
import type { Row } from "./choose-rows.js";
import type { HarmSettings } from "./settings.js";

/** The time between two points of a trace, in τ. */
const SAMPLE_INTERVAL = 0.02;

/** One point of each trace. */
export interface TracePoint {
  readonly time: number;
  /** With each stored pattern. */
  readonly overlaps: readonly number[];
  /** V − T, for each row of the raster. */
  readonly voltages: readonly number[];
}

/** What happened since the frame before. */
export interface Frame extends SpikeChunk {
  readonly samples: readonly TracePoint[];
  /** The state that the verdict is about. Until the first spike, it is the cue. */
  readonly picture: ArrayLike<number>;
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
  /** A delay that the network was not built for. */
  readonly delay: number;
}

/** A recall that streams its spikes and its read-out, frame by frame, in constant memory. */
export class WatchedRecall {
  readonly #live: LiveRecall;
  readonly #cue: Float64Array;
  readonly #neurons: number[];
  readonly #delay: number;
  readonly #spikes: SpikeCollector;
  readonly #samples: TracePoint[] = [];

  constructor(memory: Memory, cue: Float64Array, options: WatchOptions) {
    const { target, seed, rows, delay } = options;
    const neurons = rows.map(({ neuron }) => neuron);
    [this.#cue, this.#neurons, this.#delay] = [cue, neurons, delay];
    this.#spikes = new SpikeCollector(neurons);

    const points = memory.points.toRows();
    const { thresholds } = memory.network;
    // A cue that sets the voltages is not in the rates, and fades: y = cue · e⁻ᵗ + D r / κ.
    const isInVoltages = memory.plan.cue.sets === "voltages" && !memory.continuous;
    const onSample = ({ time, latents, voltages }: Sample): void => {
      if (!latents || !voltages) return;
      const fading = isInVoltages ? Math.exp(-time) : 0;
      const latent = latents.map((value, k) => value + fading * (cue[k] || 0));
      this.#samples.push({
        time,
        overlaps: points.map((point) => overlap(latent, point)),
        voltages: neurons.map((neuron, row) => voltages[row] - thresholds[neuron]),
      });
    };
    const { onSpikes } = this.#spikes;
    const record = { latents: true, voltages: true, neurons, interval: SAMPLE_INTERVAL };
    this.#live = memory.start(cue, { target, seed, record: { ...record, onSpikes, onSample } });
    this.harm(options);
  }

  harm({ noise, dead }: HarmSettings): void {
    const perturbations = createPerturbations({ noise, dead, delay: this.#delay });
    this.#live.simulation.setPerturbations(perturbations);
  }

  advance(duration: number): Frame {
    this.#live.advance(duration);
    const { outcome, match, nearest, wrongBits, confidence, familiar, state, run } =
      this.#live.read();
    const dead = new Set(run.dead);
    const method = run.method === "euler" ? "Euler" : run.method;
    return {
      time: run.duration,
      spikes: this.#spikes.take(),
      samples: this.#samples.splice(0),
      picture: run.duration > 0 && run.spikeCount > 0 ? state : this.#cue,
      verdict: { outcome, match, nearest, wrongBits, confidence, familiar },
      spikeCount: run.spikeCount,
      deadRows: this.#neurons.flatMap((neuron, row) => (dead.has(neuron) ? [row] : [])),
      engine: `${method}, ${run.kernel === "simd" ? "SIMD" : "float64"}`,
    };
  }
}
