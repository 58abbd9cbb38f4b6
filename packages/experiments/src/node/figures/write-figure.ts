import { availableParallelism } from "node:os";
import { join } from "node:path";
import { InputError } from "@spikehedron/linalg";
import { checkNumber } from "@spikehedron/linalg/checks";
import type { Row } from "../../figures/figure.js";
import { FIGURES } from "../../figures/figures.js";
import { makeFolder } from "./make-folder.js";
import { runGrids } from "./run-grids.js";
import type { SweepProgress } from "../progress.js";
import { toCsv } from "../to-csv.js";
import { writeAtomically } from "../write-atomically.js";

/** The options of {@link writeFigure}. */
export interface FigureOptions {
  /** Where the files go. It is made if need be, and files of the same names are replaced. */
  readonly folder: string;
  /** Whether to use fewer and smaller networks, for a first look. False by default. */
  readonly quick?: boolean;
  /** The seed of all patterns and cues. 0 by default. */
  readonly seed?: number;
  /** The threads for sweeps: by default one per core; with 0, the calling one. It changes no result. */
  readonly workers?: number;
  /** Stops the work, which then writes nothing and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called after each trial of a figure's sweeps. Each sweep counts from 0; some figures have none. */
  readonly onProgress?: (progress: SweepProgress) => void;
}

/** What {@link writeFigure} wrote. */
export interface WrittenFigure {
  /** The paths: `figure-NAME.svg`, `figure-NAME.png`, then each `figure-NAME-TABLE.csv`. */
  readonly files: string[];
}

/** The names that {@link writeFigure} takes, the quickest first. */
export const figureNames: readonly string[] = [...FIGURES.keys()];

/** Simulates a figure, and writes it as SVG and PNG, with its data as CSV. */
export async function writeFigure(name: string, options: FigureOptions): Promise<WrittenFigure> {
  const { folder, quick = false, seed = 0, workers = availableParallelism(), signal } = options;
  const load = FIGURES.get(String(name));
  if (!load) {
    const names = figureNames.join(", ");
    throw new InputError(`There is no figure ${JSON.stringify(name)}. Choose one of ${names}.`);
  }
  checkNumber("seed", seed, { min: 0, max: Number.MAX_SAFE_INTEGER, integer: true });
  checkNumber("workers", workers, { min: 0, max: 1024, integer: true });
  signal?.throwIfAborted();
  makeFolder(folder);

  const figure = await load();
  const { picture, tables } = await figure({
    quick,
    seed,
    sweep: (grids) => runGrids(grids, { ...options, workers }),
    async pause() {
      await new Promise((resolve) => setImmediate(resolve));
      signal?.throwIfAborted();
    },
  });
  const { toPng } = await import("@spikehedron/plots/node");
  const contents = new Map<string, string | Uint8Array>([
    [".svg", picture.svg],
    [".png", await toPng(picture, { scale: PRINT_SCALE })],
    ...Object.entries(tables).map(
      ([table, rows]) => [`-${table}.csv`, toCsv(rows.map(tidy))] as const,
    ),
  ]);
  signal?.throwIfAborted();
  const files = Array.from(contents, ([ending, content]) => {
    const path = join(folder, `figure-${name}${ending}`);
    writeAtomically(path, content);
    return path;
  });
  return { files };
}

/** 300 dots per inch. */
const PRINT_SCALE = 300 / 96;

/** Seven digits keep a table readable, and still tell the times of two spikes apart. */
function tidy(row: Row): Row {
  const short = (value: Row[string]): Row[string] =>
    typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(7)) : value;
  return Object.fromEntries(Object.entries(row).map(([key, value]) => [key, short(value)]));
}
