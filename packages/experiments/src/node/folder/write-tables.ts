import { join } from "node:path";
import type { Estimate, Limit } from "@spikehedron/metrics";
import { SWITCHED_OFF } from "../../sweep/grid/point.js";
import { round } from "../../sweep/round.js";
import type { PointSummary, SweepSummary } from "../../sweep/summarize-sweep.js";
import type { SweepTrial } from "../../sweep/trial.js";
import { csvBytes } from "../to-csv.js";
import { writeAtomically } from "../write-atomically.js";
import { TRIAL_COLUMNS } from "./trial-schema.js";

/** The files that are made from the parts, and can be made again. */
export const TABLES = ["results", "controls", "summary", "capacity", "basins"].map(
  (name) => `${name}.csv`,
);

/** Writes the tables that have rows, and returns their paths. */
export function writeTables(
  folder: string,
  trials: readonly SweepTrial[],
  summary: SweepSummary | null,
): string[] {
  const contents = [
    trialTable(trials, "recalled", []),
    trialTable(trials, "held", ["flip", "erase", "target", "overlap"]),
    table(summary?.points.map(pointRow)),
    table(summary?.capacities.map((limit) => limitRow("capacity", limit))),
    table(summary?.basins.map((limit) => limitRow("basin", limit))),
  ];
  return contents.flatMap((content, i) => {
    if (content === undefined) return [];
    const path = join(folder, TABLES[i]);
    writeAtomically(path, content);
    return [path];
  });
}

function table(rows: object[] = []): Uint8Array | undefined {
  return rows.length > 0 ? csvBytes(rows, newerAxesLast(Object.keys(rows[0]))) : undefined;
}

/** Beside the outcome stands a column of 0 and 1, whose mean is a share. */
function trialTable(
  trials: readonly SweepTrial[],
  success: "recalled" | "held",
  unused: string[],
): Uint8Array | undefined {
  const own = trials.filter(({ control }) => control === (success === "held"));
  if (own.length === 0) return undefined;
  const columns = TRIAL_COLUMNS.filter((name) => name !== "control" && !unused.includes(name));
  columns.splice(columns.indexOf("outcome") + 1, 0, success);
  return csvBytes(own, newerAxesLast(columns), (trial) => ({
    ...trial,
    [success]: +(trial.outcome === success),
  }));
}

/** A script that picks columns by their number must find them where they have always been. */
function newerAxesLast(columns: readonly string[]): string[] {
  const isNewer = (name: string): number => Number(name in SWITCHED_OFF);
  return [...columns].sort((a, b) => isNewer(a) - isNewer(b));
}

function pointRow({ recalled, overlap, held, ...point }: PointSummary): object {
  const estimates = [
    spread("recalled", recalled),
    spread("overlap", overlap),
    spread("held", held),
  ];
  return Object.assign(point, ...estimates) as object;
}

function limitRow(name: string, { value, low, high, cause, ...point }: Limit): object {
  return { ...point, ...spread(name, { value, low, high }), cause };
}

function spread(name: string, estimate: Estimate | null): object {
  return {
    [name]: round(estimate?.value),
    [`${name}Low`]: round(estimate?.low),
    [`${name}High`]: round(estimate?.high),
  };
}
