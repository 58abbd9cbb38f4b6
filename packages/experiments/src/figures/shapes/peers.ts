import type { Matrix } from "@spikehedron/linalg";
import type { Contender, Trained } from "./contender.js";
import { covarianceHopfield } from "./covariance-hopfield.js";
import { hopfield } from "./hopfield.js";
import { modernHopfield } from "./modern-hopfield.js";

/** A classical Hopfield network. Each unit has one synapse from the cue, and one to the read-out. */
function classical(name: string, learn: (patterns: Matrix) => Trained["recall"]): Contender {
  return peer(name, (patterns) => ({
    network: {
      neurons: patterns.cols,
      synapses: patterns.cols * (patterns.cols - 1) + 2 * patterns.cols,
      active: (pattern) =>
        [...patterns.row(pattern).keys()].filter((k) => patterns.get(pattern, k) > 0),
    },
    recall: learn(patterns),
  }));
}

export const hebbian = classical("Hebbian Hopfield", (patterns) => hopfield(patterns, "hebbian"));
export const covariance = classical("covariance Hopfield", covarianceHopfield);
export const pseudoinverse = classical("pseudoinverse Hopfield", (patterns) =>
  hopfield(patterns, "pseudoinverse"),
);

/** One hidden unit for each pattern, with weights in and out. Its softmax costs no synapses. */
export const modern = peer("modern Hopfield", (patterns) => ({
  network: { neurons: patterns.rows, synapses: 2 * patterns.data.length, active: (i) => [i] },
  recall: modernHopfield(patterns),
}));

/** A search for the stored pattern nearest to the cue. On average, no memory can do better. */
export const nearest = peer("nearest pattern", (patterns) => ({
  network: null,
  recall(cue) {
    const products = patterns.apply(cue);
    return patterns.row(products.indexOf(products.reduce((a, b) => Math.max(a, b))));
  },
}));

function peer(name: string, train: (patterns: Matrix) => Trained): Contender {
  return { name, symbols: 2, train: (patterns) => Promise.resolve(train(patterns)) };
}
