import { storeFlow, type LiveFlow } from "@spikehedron/memory";
import type { SpikeChunk } from "../common/plots/draw-raster.js";
import { ringFields, SECTORS, type RingShape } from "./settings.js";

const DEGREE = Math.PI / 180;
/** The fastest drift toward a well, in radians per τ. */
const PULL = 0.15;

export interface RingFrame extends SpikeChunk {
  /** What the spikes say, in degrees clockwise from north. */
  readonly heading: number;
  /** The start plus all the turns that were asked for. */
  readonly steered: number;
}

/** The ring's first axis points north, and its second east. */
function headingOf([north, east]: Float64Array): number {
  return (Math.atan2(east, north) / DEGREE + 360) % 360;
}

/** The ring that the worker keeps running between the page's requests. */
export class RingSession {
  #live?: LiveFlow;
  #steered = 0;
  readonly #spikes: RingFrame["spikes"][number][] = [];

  async start({ neurons, wells, start }: RingShape): Promise<void> {
    this.#live = undefined;
    const flow = await storeFlow({
      dimensions: 2,
      neurons,
      inputLimits: [ringFields.turn.max * DEGREE],
      // dθ/dt = turn − PULL · sin(wells · θ), along the ring.
      field([north, east], [turn]) {
        const speed = turn - PULL * Math.sin(wells * Math.atan2(east, north));
        return [-speed * east, speed * north];
      },
    });
    const sectors = flow.points.toRows().map((point) => (headingOf(point) * SECTORS) / 360);
    this.#steered = start;
    this.#live = flow.start([Math.cos(start * DEGREE), Math.sin(start * DEGREE)], {
      record: {
        onSpikes: ({ times, neurons: fired }) =>
          times.forEach((time, i) =>
            this.#spikes.push({ time, row: Math.floor(sectors[fired[i]]) }),
          ),
      },
    });
  }

  /** @param turn - In degrees per τ. */
  advance(duration: number, turn: number): RingFrame | undefined {
    const live = this.#live;
    if (!live) return undefined;
    live.setInput(turn * DEGREE);
    live.advance(duration);
    this.#steered = (((this.#steered + turn * duration) % 360) + 360) % 360;
    const spikes = this.#spikes.splice(0);
    return { time: live.time, spikes, heading: headingOf(live.point), steered: this.#steered };
  }
}
