import type { SweepPoint } from "./point.js";

/** The settings of a sweep that are the same at every point. */
export interface SweepProtocol {
  /** The cues at each point. 20 by default. */
  readonly trials: number;
  /** The networks that share those cues, each with its own patterns. 4 by default. */
  readonly networks: number;
  /** The never-stored patterns tried wherever cues are. As many as `trials` by default. */
  readonly controls: number;
  /** The length of each recall, in τ. By default null: 15, or less if it settles unperturbed. */
  readonly duration: number | null;
  /** Whether to build networks that cannot hold their patterns. False by default. */
  readonly force: boolean;
  /** The seed that all patterns, cues and noise derive from. 0 by default. */
  readonly seed: number;
}

/** A sweep as you write it: a value or a list for any axis. Every combination is run. */
export type SweepGrid = Partial<SweepProtocol> & {
  readonly [Axis in keyof SweepPoint]?: SweepPoint[Axis] | readonly SweepPoint[Axis][];
};

/** A checked grid, with its defaults filled in and each axis sorted. */
export type SweepSettings = SweepProtocol & {
  readonly [Axis in keyof SweepPoint]: readonly SweepPoint[Axis][];
};
