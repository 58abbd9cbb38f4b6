import { InputError } from "@spikehedron/linalg";
import { checkIndices } from "../../flags/check-indices.js";
import type { ForgetFlags } from "./flags.js";
import { explaining } from "../../reports/explain-problems.js";
import { checkPaths } from "../../files/check-paths.js";
import { loadRevisable } from "../../files/load-memory.js";
import { saveMemory } from "../../files/outputs/save-memory.js";
import { listed } from "../../terminal/wording.js";
import { UsageError } from "../../usage-error.js";

export async function action(
  path: string,
  indices: readonly number[],
  flags: ForgetFlags,
): Promise<void> {
  const { label: wanted = [] } = flags;
  if (indices.length + wanted.length === 0) {
    throw new UsageError("Name the patterns to forget, by their indices or with --label.");
  }
  checkPaths([path], flags);
  const saved = await loadRevisable(path, flags);
  checkIndices(path, indices, saved.memory.patterns.rows, "pattern");
  const labels = saved.memory.labels ?? [];
  const labeled = wanted.flatMap((label) => {
    if (labels.includes(label)) return [...labels.keys()].filter((i) => labels[i] === label);
    const known = labels.length > 0 ? `Its labels are ${listed(labels)}` : "It has no labels";
    throw new InputError(`${path}: no pattern has the label "${label}". ${known}.`);
  });
  const memory = await explaining(saved.memory.forget([...indices, ...labeled]));
  await saveMemory({ ...saved, memory }, flags);
}
