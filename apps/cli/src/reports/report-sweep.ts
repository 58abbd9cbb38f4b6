import type { PointSummary, SweepPoint } from "@spikehedron/experiments";
import type { SweepResult } from "@spikehedron/experiments/node";
import type { Estimate, Limit } from "@spikehedron/metrics";
import { print, printJson, warn } from "../terminal/print.js";

type Axis = keyof SweepPoint;

/** A longer table is better read from its file. */
const MAX_ROWS = 40;

/** Prints what a sweep found, and where it is. */
export function reportSweep(result: SweepResult, json = false): void {
  const { settings, trials, missing, summary, files } = result;
  const unstorable = trials.filter(({ outcome, control }) => outcome === "unstorable" && !control);
  if (unstorable.length > 0) {
    const causes = new Set(unstorable.flatMap(({ problems }) => problems?.split(" ") ?? []));
    warn(
      `${unstorable.length} of the cues count as not recalled because their patterns could not ` +
        `be stored (${[...causes].join(", ")}).`,
    );
  }
  if (json) return printJson({ trials: trials.length, missing, files, settings, summary });

  if (summary) {
    const axes = (Object.keys(settings) as Axis[]).filter(
      (axis) => (settings[axis]?.length ?? 0) > 1,
    );
    printTable(summary.points, axes, pointCells);
    printTable(summary.capacities, axes, (limit) => ({ "capacity (95%)": limitCell(limit) }));
    printTable(summary.basins, axes, (limit) => ({ "basin size (95%)": limitCell(limit) }));
  }
  if (files.length > 0) print(`Wrote ${files.join(", ")}.`);
  if (missing > 0) {
    const total = trials.length + missing;
    print(`This folder has ${trials.length} of ${total} trials. The summaries come with the rest.`);
  }
}

function pointCells({ recalled, overlap, held }: PointSummary): Record<string, string> {
  return {
    "recalled (95%)": shareCell(recalled),
    overlap: overlap?.value.toFixed(3) ?? "-",
    "never-stored held": held ? shareCell(held) : "-",
  };
}

function shareCell({ value, low, high }: Estimate): string {
  const percent = (share: number): string => (100 * share).toFixed(0);
  return `${percent(value).padStart(3)}% (${percent(low)}–${percent(high)})`;
}

function limitCell({ value, low, high, cause }: Limit): string {
  const short = (limit: number): number => Number(limit.toPrecision(3));
  if (cause === "above-range") return `beyond the grid (${short(low)} or more)`;
  if (cause === "below-range") return `below the grid (${short(high)} or less)`;
  const reason = cause === "control" ? ", then frozen" : "";
  return `${short(value)} (${short(low)}–${short(high)})${reason}`;
}

/** One line per entry: its values on the axes that vary, and then its cells. */
function printTable<Entry extends Partial<SweepPoint>>(
  entries: readonly Entry[],
  axes: readonly Axis[],
  cellsOf: (entry: Entry) => Record<string, string>,
): void {
  if (entries.length === 0 || entries.length > MAX_ROWS) return;
  const shown = axes.filter((axis) => axis in entries[0]);
  const rows = [
    [...shown, ...Object.keys(cellsOf(entries[0]))],
    ...entries.map((entry) => [
      ...shown.map((axis) => String(entry[axis])),
      ...Object.values(cellsOf(entry)),
    ]),
  ];
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const lines = rows.map((row) => row.map((cell, i) => cell.padEnd(widths[i])).join("  "));
  print(`${lines.map((line) => line.trimEnd()).join("\n")}\n`);
}
