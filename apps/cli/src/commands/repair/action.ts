import { InputError } from "@spikehedron/linalg";
import { deadNeuronsOf } from "../../flags/dead-neurons-of.js";
import type { RepairFlags } from "./flags.js";
import { explaining } from "../../reports/explain-problems.js";
import { checkPaths } from "../../files/check-paths.js";
import { loadRevisable } from "../../files/load-memory.js";
import { saveMemory } from "../../files/outputs/save-memory.js";
import { print } from "../../terminal/print.js";
import { counted, listed, named } from "../../terminal/wording.js";
import { UsageError } from "../../usage-error.js";

export async function action(path: string, flags: RepairFlags): Promise<void> {
  if (flags.dead === undefined && flags.deadNeurons === undefined) {
    throw new UsageError("Say which neurons are dead, with --dead or --dead-neurons.");
  }
  checkPaths([path], flags);
  const saved = await loadRevisable(path, flags);
  const dead = deadNeuronsOf(flags, saved.memory.network.size);
  if (new Set([...dead, ...saved.memory.toData().dead]).size === saved.memory.network.size) {
    throw new InputError(`${path}: all of its neurons would be dead, so none is left to learn.`);
  }
  const { memory, lost } = await explaining(saved.memory.repair(dead));
  await saveMemory({ ...saved, memory }, flags, { lost });
  if (flags.json) return;
  const { rows } = memory.patterns;
  const without = counted(memory.toData().dead.length, "dead neuron");
  print(`With ${without}, ${rows - lost.length} of ${rows} come back whole from a clean cue.`);
  for (const { pattern, entries } of lost) {
    const count = counted(entries.length, "entry", "entries");
    print(`Pattern ${named(pattern, memory.labels)} loses ${count}: ${listed(entries)}.`);
  }
}
