import type { Convention } from "@spikehedron/formats";
import type { BriefRecall } from "@spikehedron/memory";
import { drawImages } from "../../terminal/draw-images.js";
import { outputWidth, printable } from "../../terminal/print.js";
import { counted, elapsed, named, rounded } from "../../terminal/wording.js";
import { imageShapeOf, type Job } from "./job.js";
import type { Report } from "./json-report.js";

/** Answers up to this length stand in the table. */
const SHORT = 32;

const MISSES: Partial<Record<BriefRecall["outcome"], string>> = {
  inverse: "a pattern's inverse",
  mixture: "a mixture",
  unsettled: "not settled",
};

/** A line for each cue, and a count of the matches. */
export function tableReport(job: Job): Report {
  const { memory, cues, cueLabels, answerForm, answerStart, flags } = job;
  const cueWidth = widest("cue", cues.rows, cueLabels);
  const matchWidth = widest("match", memory.patterns.rows, memory.labels);
  const line = (cue: string, match: string, figures: string[], ...rest: string[]): string =>
    [
      cue.padEnd(cueWidth),
      match.padEnd(matchWidth),
      ...figures.map((text) => text.padStart(8)),
      ...rest,
    ]
      .filter(Boolean)
      .join("  ") + "\n";
  const isShort = memory.patterns.cols - answerStart <= SHORT;
  const title = isShort ? [answerStart > 0 ? "value" : "recalled"] : [];
  let [matched, restored] = [0, 0];

  return {
    entry(result, index) {
      const { match, overlap, spikes, seconds, state } = result;
      if (match !== null) matched++;
      if (match !== null && agrees(state, cues.row(index))) restored++;
      const header = line("cue", "match", ["overlap", "spikes", "time"], ...title);
      const row = line(
        named(index, cueLabels),
        match === null ? "none" : named(match, memory.labels),
        [overlap.toFixed(3), String(spikes), elapsed(seconds)],
        isShort ? spell(state.slice(answerStart), answerForm) : "",
        match === null ? explainMiss(result) : "",
      );
      return printable((index === 0 ? header : "") + row + (flags.show ? show(result, job) : ""));
    },
    end: () =>
      `${matched} of ${counted(cues.rows, "cue")} settled on a stored pattern` +
      (flags.flip || flags.erase
        ? `, ${restored} on the cue as it was before the damage.\n`
        : ".\n"),
    cutShort: () => "",
  };
}

function widest(title: string, count: number, labels: readonly string[] | null): number {
  const lengths = labels?.map((_, i) => named(i, labels).length) ?? [String(count - 1).length];
  return Math.min(
    32,
    lengths.reduce((a, b) => Math.max(a, b), title.length),
  );
}

function agrees(state: readonly number[], cue: Float64Array): boolean {
  return cue.every((value, entry) => Number.isNaN(value) || value === state[entry]);
}

function explainMiss({ outcome, wrongBits, nearest }: BriefRecall): string {
  return `${MISSES[outcome] ?? outcome}, ${wrongBits} off pattern ${nearest}`;
}

/** Entries in the user's own values: run together, as `0110`, where each is one character. */
function spell(entries: ArrayLike<number>, { levels }: Convention): string {
  const words = Array.from(entries, (entry) => {
    if (Number.isNaN(entry)) return "?";
    if (!levels) return rounded(entry);
    if (levels.low < 0) return entry > 0 !== levels.inverted ? "+" : "-";
    return entry > 0 !== levels.inverted ? "1" : "0";
  });
  return words.join(words.every((word) => word.length === 1) ? "" : " ");
}

/** The cue beside its recall; for a key, the value alone. */
function show({ cue, state }: BriefRecall, job: Job): string {
  const rows = job.answerStart > 0 ? [state.slice(job.answerStart)] : [cue, state];
  const shape = imageShapeOf(job);
  if (shape && job.answerForm.levels)
    return `${drawImages(rows, shape, { columns: outputWidth() })}\n\n`;
  return `${rows.map((row) => `  ${spell(row, job.answerForm)}`).join("\n")}\n`;
}
