import type { Peers } from "./peers.js";

/** What every section is given. */
export interface Bench {
  /** Small sizes and single runs: a check that the benchmark works, and no measurement. */
  readonly quick: boolean;
  readonly peers: Peers;
  /** For scratch files. */
  readonly folder: string;
}

export interface Findings {
  readonly markdown: string;
  /** SVG by file name. */
  readonly images?: Readonly<Record<string, string>>;
}

export type Section = (bench: Bench) => Findings | Promise<Findings>;

/** A contender gave a wrong answer, so its time means nothing. */
export class Disagreement extends Error {}
