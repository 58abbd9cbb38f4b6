import { InputError } from "@spikehedron/linalg";

/** One cue given to one network. */
export interface Trial {
  /** Names the network, for example by its seed. Trials of one network are not independent. */
  readonly network: number | string;
  /** Whether the network ended on the pattern that the cue was made from. */
  readonly recalled: boolean;
}

/** The trials of one network, counted. */
export interface Tally {
  successes: number;
  trials: number;
}

/** The items with each key. */
export function groupBy<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Throws unless there are trials, each with a network and an outcome. */
export function checkTrials(name: string, trials: readonly Trial[]): void {
  if (!Array.isArray(trials) || trials.length === 0) {
    throw new InputError(`${name} must be a list of at least one trial.`);
  }
  const faulty = trials.findIndex(
    (trial: Trial) => trial?.network === undefined || typeof trial.recalled !== "boolean",
  );
  if (faulty >= 0) {
    throw new InputError(`${name}[${faulty}] must have a network, and recalled as true or false.`);
  }
}

/** One tally per network, sorted so that no result depends on the order of the trials. */
export function tallyNetworks(trials: readonly Trial[]): Tally[] {
  return [...groupBy(trials, (trial) => trial.network).values()]
    .map((own) => ({ successes: own.filter((trial) => trial.recalled).length, trials: own.length }))
    .sort((a, b) => a.trials - b.trials || a.successes - b.successes);
}

/** The share of successes among all the trials. */
export function pooledShare(tallies: readonly Tally[]): number {
  let [successes, trials] = [0, 0];
  for (const tally of tallies) {
    successes += tally.successes;
    trials += tally.trials;
  }
  return successes / trials;
}
