import type { Picture } from "@spikehedron/plots";
import type { SweepGrid } from "../sweep/grid/grid.js";
import type { SweepTrial } from "../sweep/trial.js";

/** One line of a CSV file. */
export type Row = Record<string, string | number | boolean | null>;

/** What a figure is made with. */
export interface FigureContext {
  /** Whether to use fewer and smaller networks, for a first look. */
  readonly quick: boolean;
  /** The seed of all patterns and cues. */
  readonly seed: number;
  /** Runs grids, each with the seed that it names, on all threads. Returns all their trials, sorted. */
  readonly sweep: (grids: readonly SweepGrid[]) => Promise<SweepTrial[]>;
  /** Await it now and then in long work outside a sweep, so that the caller can stop the figure. */
  readonly pause: () => Promise<void>;
}

/** A picture, and the numbers behind it. */
export interface FigureResult {
  readonly picture: Picture;
  /** Each table becomes a CSV file. Its name begins with the letters of its panels. */
  readonly tables: Record<string, Row[]>;
}

/** Simulates and draws one figure. List a new one in `figures.ts`. */
export type Figure = (context: FigureContext) => FigureResult | Promise<FigureResult>;
