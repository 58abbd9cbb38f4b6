import type { Network, Run } from "@spikehedron/dynamics";
import { InputError, Matrix, type LinearMap } from "@spikehedron/linalg";
import { checkLength, checkNumber } from "@spikehedron/linalg/checks";
import { networkOf } from "../wiring/network-plan.js";
import { TICK } from "./dither.js";
import type { Field } from "./field.js";
import { startFlow, type FlowStartOptions, type LiveFlow } from "./live-flow.js";
import { Manifold, type Gauge } from "./manifold.js";
import { wireFlow, type FlowDesign } from "./wire-flow.js";

/** Options of {@link storeFlow}. */
export interface FlowOptions {
  /** 2 for a ring, or 3 for a sphere. */
  readonly dimensions: number;
  /** The velocity at each point. Its part that points off the manifold is removed. */
  readonly field: Field;
  /** N. By default 256 on a ring, and 2000 on a sphere. */
  readonly neurons?: number;
  /** The largest size of each input of the field, for up to three inputs. None by default. */
  readonly inputLimits?: readonly number[];
  /** The spikes per τ of all neurons together. The field's speed may be a hundredth of it. 200 by default. */
  readonly rate?: number;
  /** Another convex manifold in place of the unit ring or sphere. */
  readonly gauge?: Gauge;
}

/** Options of one whole run of a flow. */
export interface FlowRunOptions extends Omit<FlowStartOptions, "onPoint"> {
  /** How long, in τ. */
  readonly duration: number;
}

/** Where a flow's network went. */
export interface FlowRun {
  /** The time of each point, from 0. */
  readonly times: Float64Array;
  /** The points that were decoded from the spikes, one per row. They lie on the manifold. */
  readonly path: Matrix;
  /** The simulation, with its spikes if they were recorded. */
  readonly run: Run;
}

/** A spiking network whose latent point follows a vector field. */
export interface Flow {
  /** The number of coordinates of a point. */
  readonly dimensions: number;
  /** The point at which each neuron fires, one per row. This is a copy. */
  readonly points: Matrix;
  /** D, with one column per neuron. */
  readonly decoders: LinearMap;
  /** W, T and I. */
  readonly network: Network;
  /** Runs from a point, which is first scaled onto the manifold. */
  run(start: ArrayLike<number>, options: FlowRunOptions): FlowRun;
  /** Starts at a point, to be advanced and steered step by step. */
  start(start: ArrayLike<number>, options?: FlowStartOptions): LiveFlow;
}

const MAX_NEURONS = 50_000;
const MAX_INPUTS = 3;
const MAX_POINTS = 5e6;

/**
 * Builds a spiking network that follows a vector field on a ring or a sphere.
 * @example
 * ```ts
 * import { storeFlow } from "@spikehedron/memory";
 *
 * const flow = await storeFlow({ dimensions: 2, field: ([x, y]) => [-0.3 * y, 0.3 * x] });
 * const { path } = flow.run([1, 0], { duration: 5 });
 * const [x, y] = path.row(path.rows - 1);
 * console.log(Math.atan2(y, x).toFixed(1)); // → 1.5
 * ```
 */
export function storeFlow(options: FlowOptions): Promise<Flow> {
  return Promise.resolve(options).then(createFlow);
}

function createFlow(options: FlowOptions): Flow {
  const wired = wireFlow(checkDesign({ ...options }));
  const network = networkOf(wired.plan);
  const start: Flow["start"] = (from, options = {}) => startFlow(wired, network, from, options);
  return {
    dimensions: wired.manifold.dimensions,
    points: Matrix.from(wired.points.toRows()),
    decoders: wired.plan.decoders,
    network,
    start,
    run(from, options) {
      const interval = checkNumber("interval", options?.record?.interval ?? TICK, { above: 0 });
      const range = { min: 0, max: MAX_POINTS * interval };
      const duration = checkNumber("duration", options?.duration, range);
      const times: number[] = [];
      const points: Float64Array[] = [];
      const live = start(from, {
        ...options,
        onPoint(point, time) {
          times.push(time);
          points.push(point);
        },
      });
      live.advance(duration);
      return { times: new Float64Array(times), path: Matrix.from(points), run: live.result() };
    },
  };
}

function checkDesign(options: FlowOptions): FlowDesign {
  const { field, gauge, inputLimits = [], rate = 200 } = options;
  const dimensions = checkNumber("dimensions", options.dimensions, {
    min: 2,
    max: 3,
    integer: true,
  });
  if (typeof field !== "function") {
    const message = "field must be a function from a point to its velocity.";
    throw new InputError(message, { parameter: "field" });
  }
  checkLength("inputLimits", inputLimits);
  checkNumber("the length of inputLimits", inputLimits.length, { max: MAX_INPUTS });
  const neurons = checkNumber("neurons", options.neurons ?? (dimensions === 2 ? 256 : 2000), {
    min: (dimensions === 2 ? 8 : 32) * 2 ** inputLimits.length,
    max: MAX_NEURONS,
    integer: true,
  });
  return {
    manifold: new Manifold(dimensions, gauge),
    field,
    neurons,
    inputLimits: Array.from(inputLimits, (limit, k) =>
      checkNumber(`inputLimits[${k}]`, limit, { above: 0 }),
    ),
    rate: checkNumber("rate", rate, { min: 50, max: 100_000 }),
  };
}
