import { deadNeurons, type Perturbation } from "@spikehedron/dynamics";
import { createRandom } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";

/** The neurons that die in a batch with this share and this seed. Give them to `repair`. */
export function chooseDead(neurons: number, share: number, seed = 0): Int32Array {
  return draw(neurons, share, seed, 0);
}

/** The same perturbations, with each share of dead neurons turned into a list of them. */
export function withSameDead(
  perturbations: readonly Perturbation[],
  neurons: number,
  seed: number,
): readonly Perturbation[] {
  if (!Array.isArray(perturbations)) return perturbations;
  let earlier = 0;
  return perturbations.map((each: Perturbation) =>
    each?.kind === "dead" && each.share !== undefined && each.neurons === undefined
      ? deadNeurons({ neurons: draw(neurons, each.share, seed, earlier++), at: each.at })
      : each,
  );
}

/** @param earlier - How many shares were drawn before this one, each from a stream of its own. */
function draw(neurons: number, share: number, seed: number, earlier: number): Int32Array {
  const count = Math.round(checkNumber("share", share, { min: 0, max: 1 }) * neurons);
  return createRandom(seed, "dead", ...(earlier > 0 ? [earlier] : [])).sample(neurons, count);
}
