import type { BriefRecall } from "@spikehedron/memory";
import type { Job } from "./job.js";
import { resultToJson } from "../../reports/recall-result.js";

/** The text of a batch's results, in pieces that can be written as they come. */
export interface Report {
  /** The text for one cue. That of the first opens the report. */
  entry(result: BriefRecall, index: number): string;
  /** The text after the last cue. */
  end(): string;
  /** The text in place of the end, when a later cue fails. */
  cutShort(reason: string): string;
}

/** `{"results": […]}`. */
export function jsonReport({ memory, cueLabels, answerStart }: Job): Report {
  return {
    entry(result, index) {
      const entry = {
        ...resultToJson(result, memory.labels),
        ...(cueLabels && { cue: cueLabels[index] }),
        ...(answerStart > 0 && { value: result.state.slice(answerStart) }),
      };
      return (index === 0 ? '{"results":[' : ",") + JSON.stringify(entry);
    },
    end: () => "]}\n",
    cutShort: (reason) => `],"error":${JSON.stringify(reason)}}\n`,
  };
}
