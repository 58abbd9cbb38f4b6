import type { Random } from "@spikehedron/linalg";

/**
 * Gives each pattern `active` of the neurons, two or more, so that the columns of H are independent.
 * @returns For each neuron, the patterns that it is active in.
 */
export function assignNeurons(
  size: { patterns: number; neurons: number; active: number },
  random: Random,
): number[][] {
  const owned = Array.from({ length: size.neurons }, (): number[] => []);
  if (size.active === 2) assignPairs(owned, size.patterns);
  else assignEvenly(owned, size.patterns, size.active, random);
  return owned;
}

/** Chains, in which neighbors share a neuron. Rings would make the columns of H dependent. */
function assignPairs(owned: number[][], patterns: number): void {
  const chains = Math.min(patterns, owned.length - patterns);
  for (let pattern = 0; pattern < patterns; pattern++) {
    owned[chains + pattern].push(pattern);
    owned[pattern].push(pattern);
  }
}

/** Each turn, a pattern takes the least used neuron, avoiding patterns that it has met already. */
function assignEvenly(owned: number[][], patterns: number, active: number, random: Random): void {
  const met = Array.from({ length: patterns }, (_, pattern) => new Set([pattern]));
  for (const turn of random.sample(patterns * active, patterns * active)) {
    const pattern = turn % patterns;
    const first = random.integer(owned.length);
    let [best, lowestCost] = [owned[first], Infinity];
    for (let step = 0; step < owned.length; step++) {
      const others = owned[(first + step) % owned.length];
      if (others.length >= lowestCost || others.includes(pattern)) continue;
      const cost = others.length + (others.some((other) => met[pattern].has(other)) ? 1.5 : 0);
      if (cost < lowestCost) [best, lowestCost] = [others, cost];
    }
    for (const other of best) {
      met[pattern].add(other);
      met[other].add(pattern);
    }
    best.push(pattern);
  }
}

/** The neurons from 0 to `count` − 1 that are not dead. */
export function livingNeurons(count: number, dead: readonly number[]): number[] {
  const isDead = new Set(dead);
  return [...Array(count).keys()].filter((neuron) => !isDead.has(neuron));
}
