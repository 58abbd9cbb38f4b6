import type { LowRankMatrix } from "@spikehedron/linalg";
import type { Projection } from "../../../network/network.js";
import { pastOfFactors } from "../synapses.js";
import { SynapticFilter } from "../synaptic-filter.js";

/** One projection's share of the latents. The filter holds its R s, and then the sum of s. */
interface Part {
  readonly filter: SynapticFilter<number[]>;
  readonly first: number;
  readonly offset: number;
  readonly output: Float64Array;
}

/** The delays and synapses of the factored projections, which act on the few numbers R s, in float64. */
export class FactorFilters {
  readonly #parts: readonly Part[];

  private constructor(parts: readonly Part[]) {
    this.#parts = parts;
  }

  static start(
    projections: readonly (Projection & { readonly weights: LowRankMatrix })[],
    dt: number,
    rates?: Float64Array,
  ): FactorFilters {
    let end = 0;
    return new FactorFilters(
      projections.map((projection) => {
        const { left, offset } = projection.weights;
        const past = rates && pastOfFactors(projection.weights, rates);
        const filter = new SynapticFilter<number[]>(projection, dt, left.cols + 1, past);
        end += left.cols;
        return { filter, first: end - left.cols, offset, output: new Float64Array(left.cols + 1) };
      }),
    );
  }

  /** Writes the latents of the next step from `start` on, and returns what all neurons get alike. */
  release(latents: Float32Array, start: number): number {
    let uniform = 0;
    for (const { filter, first, offset, output } of this.#parts) {
      const { charges } = filter;
      const rank = charges.length - 1;
      const arrived = filter.receive();
      for (let k = 0; k <= rank; k++) {
        if (arrived) charges[k] += arrived[k];
        output[k] = 0;
      }
      filter.release(output);
      for (let k = 0; k < rank; k++) latents[start + first + k] = output[k];
      uniform += offset * output[rank];
    }
    return uniform;
  }

  /** Sends the R s of the next step, which begins at `start`, on its way. */
  send(sums: Float64Array, start: number, spikes: number): void {
    for (const { filter, first, output } of this.#parts) {
      const message = new Array<number>(output.length);
      for (let k = 0; k < message.length - 1; k++) message[k] = sums[start + first + k];
      message[message.length - 1] = spikes;
      filter.send(message);
    }
  }

  clone(): FactorFilters {
    return new FactorFilters(this.#parts.map((part) => ({ ...part, filter: part.filter.clone() })));
  }
}
