import { gram, InputError, Matrix, solveNonnegative } from "@spikehedron/linalg";
import type { Shape } from "../shape.js";
import { bits } from "./bits.js";

/** Options of {@link fitted}. */
export interface FittedOptions {
  /** N. Twice the pattern length by default, as on the cube. */
  readonly neurons?: number;
  /** The neurons that are active in each pattern. */
  readonly active?: number;
  /** How far below its threshold of 1 a face keeps the patterns that are not its own. */
  readonly margin?: number;
}

/** Faces fitted around patterns of ±1, each of which rests on a few of them. */
export function fitted(options: FittedOptions = {}): Shape {
  return {
    name: options.neurons === undefined ? "fitted" : `fitted:${options.neurons}`,
    open: true,
    alphabets: bits,
    capacity: (length) => options.neurons ?? 2 * length,
    faces(points, { length, random }) {
      const neurons = options.neurons ?? 2 * length;
      const { active = points.rows > 0.65 * neurons ? 3 : 4, margin = 1 } = options;
      const owners = Array.from({ length: neurons }, (): number[] => []);
      for (let pattern = 0; pattern < points.rows; pattern++) {
        const order = [...random.sample(neurons, neurons)];
        order.sort((a, b) => owners[a].length - owners[b].length);
        for (const neuron of order.slice(0, active)) owners[neuron].push(pattern);
      }
      const products = gram(points);
      const columns = points.transpose();
      const encoders = owners.map((own) => {
        const targets = new Float64Array(points.rows).fill(1 - margin);
        for (const pattern of own) targets[pattern] = 1;
        const { x, status } = solveNonnegative(products, targets, { free: own });
        if (status !== "solved") throw new InputError("No face fits these patterns.");
        return columns.apply(x).map((value) => -value);
      });
      return { encoders: Matrix.from(encoders) };
    },
  };
}
