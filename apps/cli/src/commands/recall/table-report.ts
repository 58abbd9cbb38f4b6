import type { BriefRecall } from "@spikehedron/memory";
import { drawImages } from "../../terminal/draw-images.js";
import { outputWidth, printable } from "../../terminal/print.js";
import { spell } from "../../terminal/spell.js";
import { counted, elapsed, named } from "../../terminal/wording.js";
import { asPictures, type Job } from "./job.js";
import type { Report } from "./json-report.js";
import { Summary } from "./summary.js";

/** Answers up to this length stand in the table. */
const SHORT = 32;

const FIGURES = ["confidence", "overlap", "spikes", "time"];

const MISSES: Partial<Record<BriefRecall["outcome"], string>> = {
  inverse: "a pattern's inverse",
  mixture: "a mixture",
  unsettled: "not settled",
};

/** A line for each cue, and a count of the matches. */
export function tableReport(job: Job): Report {
  const { memory, cues, cueLabels, answerForm, answerStart, flags } = job;
  const cueWidth = widest("cue", cues.rows, cueLabels);
  const matchWidth = widest("match", memory.patternCount, memory.labels);
  const line = (cue: string, match: string, figures: string[], ...rest: string[]): string =>
    [
      cue.padEnd(cueWidth),
      match.padEnd(matchWidth),
      ...figures.map((text, i) => text.padStart(Math.max(8, FIGURES[i].length))),
      ...rest,
    ]
      .filter(Boolean)
      .join("  ") + "\n";
  const isShort = memory.patternLength - answerStart <= SHORT;
  const title = isShort ? [answerStart > 0 ? "value" : "recalled"] : [];
  const summary = new Summary(job);

  return {
    entry(result, index) {
      const { match, confidence, overlap, spikes, seconds, state } = result;
      summary.add(result, index);
      const header = line("cue", "match", FIGURES, ...title);
      const row = line(
        named(index, cueLabels),
        match === null ? "none" : named(match, memory.labels),
        [confidence.toFixed(2), overlap.toFixed(3), String(spikes), elapsed(seconds)],
        isShort ? spell(state.slice(answerStart), answerForm) : "",
        remarkOn(result),
      );
      return printable((index === 0 ? header : "") + row + (flags.show ? show(result, job) : ""));
    },
    end: () => summary.toString(),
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

/** Why a cue has no match, or why its match is in doubt. */
function remarkOn({ match, familiar, outcome, wrongBits, nearest }: BriefRecall): string {
  if (match !== null) return familiar ? "" : "unfamiliar";
  // With no target to miss, a stored pattern is no match only if the cue had no part in it.
  if (outcome === "other") return "the cue carries no information";
  const distance = counted(wrongBits, "entry", "entries");
  return `${MISSES[outcome] ?? outcome}, ${distance} from pattern ${nearest}`;
}

/** The cue beside its recall; for a key, the value alone. */
function show({ cue, state }: BriefRecall, job: Job): string {
  const rows = job.answerStart > 0 ? [state.slice(job.answerStart)] : [cue, state];
  const { levels, range } = job.answerForm;
  const drawn = (levels ?? range) && asPictures(rows, job);
  if (drawn) return `${drawImages(drawn.pictures, drawn.size, { columns: outputWidth() })}\n\n`;
  return `${rows.map((row) => `  ${spell(row, job.answerForm)}`).join("\n")}\n`;
}
