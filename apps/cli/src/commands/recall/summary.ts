import type { BriefRecall } from "@spikehedron/memory";
import { formatCost } from "../../reports/recall-result.js";
import { counted } from "../../terminal/wording.js";
import type { Job } from "./job.js";

/** The lines below the table. It keeps counts only, since a batch can be of any size. */
export class Summary {
  readonly #job: Job;
  readonly #counts = { matched: 0, familiar: 0, restored: 0 };
  readonly #cost = { spikes: 0, seconds: 0 };
  readonly #kernels = new Set<BriefRecall["kernel"]>();

  constructor(job: Job) {
    this.#job = job;
  }

  add({ match, familiar, spikes, seconds, kernel }: BriefRecall, index: number): void {
    this.#cost.spikes += spikes;
    this.#cost.seconds += seconds;
    this.#kernels.add(kernel);
    if (match === null) return;
    this.#counts.matched++;
    if (familiar) this.#counts.familiar++;
    // `memory.patterns` would copy them all.
    const { cols, data } = this.#job.memory.toData().patterns;
    const pattern = data.subarray(match * cols, (match + 1) * cols);
    if (agrees(pattern, this.#job.cues.row(index))) this.#counts.restored++;
  }

  toString(): string {
    const { cues, flags } = this.#job;
    const { matched, familiar, restored } = this.#counts;
    const lines = [
      `${matched} of ${counted(cues.rows, "cue")} settled on a stored pattern` +
        (flags.flip || flags.erase || flags.move || flags.cueNoise
          ? `, ${restored} on the cue as it was before the damage`
          : "") +
        `; ${familiar} ${familiar === 1 ? "is" : "are"} familiar.`,
      familiar < matched &&
        `Do not trust ${counted(matched - familiar, "match", "matches")}: ` +
          "an unfamiliar cue was never stored, or is too damaged to tell.",
      formatCost(this.#cost, this.#kernels),
    ];
    return `${lines.filter(Boolean).join("\n")}\n`;
  }
}

function agrees(pattern: Float64Array, cue: Float64Array): boolean {
  return cue.every((value, entry) => Number.isNaN(value) || value === pattern[entry]);
}
