import { InputError, LowRankMatrix, Matrix, norm } from "@spikehedron/linalg";
import { paperPlan, type NetworkPlan } from "../wiring/network-plan.js";
import { tangentVelocity, type Field } from "./field.js";
import { describePoint, type Manifold } from "./manifold.js";

/** What a flow's network is made from. */
export interface FlowDesign {
  readonly manifold: Manifold;
  readonly field: Field;
  readonly neurons: number;
  readonly inputLimits: readonly number[];
  /** R, the spikes per τ of all neurons together. */
  readonly rate: number;
}

/** A flow's network, with one row per neuron in each matrix. */
export interface WiredFlow extends FlowDesign {
  readonly plan: NetworkPlan;
  /** The point at which each neuron fires. */
  readonly points: Matrix;
  /** E. */
  readonly encoders: Matrix;
  /** G: for each input, +1 if the neuron stands for its upper limit, and −1 for its lower. */
  readonly signs: Matrix;
}

/** The largest turn that one spike may make, in radians. */
const MAX_TURN = 0.01;
/** α − 1. It is large, so that the drive stays positive under any input and the dither. */
const SPARE_INHIBITION = 20;

/**
 * Neuron i is the face that touches the manifold at the point p_i:
 *
 *     D_i = p_i + f(p_i)        W = E D − G Gᵀ − α        I − T = (α − 1) R
 *
 * The neuron nearest to y = D r / R fires. Its p_i makes up for the leak, which leaves
 * dy/dt = f(y). With m inputs there are 2ᵐ groups of neurons, one for each choice of signs, and each
 * decodes the field at those limits. Under the current R G u, the weights −G Gᵀ make the groups
 * share the spikes so that Gᵀ r = R u, and so their velocities mix to f(y, u).
 */
export function wireFlow(design: FlowDesign): WiredFlow {
  const { manifold, neurons, inputLimits, rate } = design;
  const groups = 2 ** inputLimits.length;
  const rows = Array.from({ length: groups }, (_, group) => {
    const signs = inputLimits.map((_, k) => ((group >> k) & 1 ? -1 : 1));
    const input = inputLimits.map((limit, k) => signs[k] * limit);
    const { points, encoders } = manifold.tangents(Math.ceil((neurons - group) / groups));
    return points.toRows().map((point, i) => {
      const normal = encoders.row(i);
      const velocity = tangentVelocity(design.field, { point, normal }, input);
      return { point, normal, signs, velocity, speed: norm(velocity) / norm(point) };
    });
  }).flat();
  checkSpeed(
    rows.reduce((a, b) => (b.speed > a.speed ? b : a)),
    rate,
  );
  const decoders = rows.map(({ point, velocity }) => decoderOf(design, point, velocity));
  const plan = paperPlan({
    weights: new LowRankMatrix({
      left: rows.map(({ normal, signs }) => [...normal, ...signs]),
      right: Matrix.from(
        rows.map(({ signs }, i) => [...decoders[i], ...signs.map((sign) => -sign)]),
      ).transpose(),
      offset: -(1 + SPARE_INHIBITION),
    }),
    // A neuron fires when the summed rate has fallen half a spike below its mean.
    drive: new Float64Array(neurons).fill(SPARE_INHIBITION * (rate - 0.5)),
    decoders: new LowRankMatrix({
      left: Matrix.generate(manifold.dimensions, manifold.dimensions, (i, j) => Number(i === j)),
      right: Matrix.from(decoders).transpose(),
    }),
    rate,
  });
  return {
    ...design,
    plan,
    points: Matrix.from(rows.map(({ point }) => point)),
    encoders: Matrix.from(rows.map(({ normal }) => normal)),
    signs: Matrix.generate(neurons, inputLimits.length, (i, k) => rows[i].signs[k]),
  };
}

/** p + f, made exact for a finite rate: a spike takes D r from (R − ½) p to (R + ½) times the next point. */
function decoderOf(
  { manifold, rate }: FlowDesign,
  point: Float64Array,
  velocity: Float64Array,
): Float64Array {
  const next = manifold.project(point.map((p, k) => p + velocity[k] / rate));
  return next.map((value, k) => (rate + 0.5) * value - (rate - 0.5) * point[k]);
}

function checkSpeed({ speed, point }: { speed: number; point: Float64Array }, rate: number): void {
  if (speed <= MAX_TURN * rate * (1 + 1e-9)) return;
  throw new InputError(
    `field is too fast for the network: its speed is ${Number(speed.toPrecision(3))} radians per τ at ${describePoint(point)}, ` +
      `and ${rate} spikes per τ can follow ${MAX_TURN * rate}. ` +
      `Slow the field down, or raise rate to ${Math.ceil(speed / MAX_TURN - 1e-6)}.`,
    { parameter: "field" },
  );
}
