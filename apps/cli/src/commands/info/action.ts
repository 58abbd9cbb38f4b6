import type { Convention, SavedSequences } from "@spikehedron/formats";
import type { InfoFlags } from "./flags.js";
import {
  describeMemory,
  formatRule,
  formatResidual,
  formatSample,
  formatWindow,
} from "../../reports/describe-memory.js";
import {
  describeSequences,
  formatSequence,
  formatTempo,
} from "../../reports/describe-sequences.js";
import { holdsSequences, loadEither } from "../../files/load-memory.js";
import { print, printJson } from "../../terminal/print.js";
import { fields, listed, rounded } from "../../terminal/wording.js";

export async function action(path: string, { json }: InfoFlags): Promise<void> {
  const saved = await loadEither(path);
  if (holdsSequences(saved)) return showSequences(path, saved, json);
  const { memory, convention, pairs, version } = saved;
  if (json) return printJson({ file: path, version, ...describeMemory(saved) });
  const { patterns, network, labels } = memory;
  const { seed, dead } = memory.toData();
  print(
    fields({
      file: `${path}, version ${version}`,
      [pairs ? "pairs" : "patterns"]: patterns.rows,
      labels: labels && listed(labels),
      ...(pairs
        ? { keys: formatForm(pairs.key), values: formatForm(pairs.value) }
        : { entries: formatForm(convention) }),
      symbols: convention.levels ? null : memory.symbols?.join(", "),
      shape: memory.shape,
      choice: memory.choice,
      rule: formatRule(memory),
      circuit: memory.circuit.name,
      neurons: network.size,
      "dead neurons": dead.length > 0 ? listed([...dead]) : null,
      dimensions: memory.polytope.encoders.cols,
      "load p/N": rounded(patterns.rows / memory.polytope.encoders.rows),
      "reset γ": `${rounded(memory.reset)} (stable ${formatWindow(memory.window)})`,
      "low end": formatSample(memory.window),
      "rate κ": memory.rate,
      "inhibition α": rounded(memory.inhibition),
      "largest residual": formatResidual(memory.residuals.reduce((a, b) => Math.max(a, b))),
      seed,
    }),
  );
}

function showSequences(path: string, saved: SavedSequences, json = false): void {
  const { memory, convention, version } = saved;
  if (json) return printJson({ file: path, version, ...describeSequences(saved) });
  print(
    fields({
      file: `${path}, version ${version}`,
      holds: listed(memory.sequences.map(formatSequence)),
      labels: memory.labels && listed(memory.labels),
      entries: formatForm(convention),
      neurons: memory.network.size,
      "time per frame": formatTempo(memory),
      "rate κ": memory.rate,
    }),
  );
}

function formatForm({ dimensions, levels, range, dtype }: Convention): string {
  const size = dimensions.join("×");
  if (range) return `${size}, real values of type ${dtype}`;
  if (!levels) return size;
  const [off, on] = levels.inverted ? [levels.high, levels.low] : [levels.low, levels.high];
  return `${size}, ${off} for off and ${on} for on, split at ${levels.threshold}`;
}
