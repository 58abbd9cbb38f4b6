import type { SavedMemory } from "@spikehedron/formats";
import { saveMemory as saveMemoryFile } from "@spikehedron/formats/node";
import {
  describeMemory,
  formatResiduals,
  formatRule,
  formatWindow,
} from "../../reports/describe-memory.js";
import { print, printJson, warn } from "../../terminal/print.js";
import { counted, rounded } from "../../terminal/wording.js";

interface SavingFlags {
  readonly output: string;
  readonly json?: boolean;
  readonly bestEffort?: boolean;
}

/**
 * Writes a memory file, and says what it holds.
 * @param extra - More fields for the JSON.
 */
export async function saveMemory(
  saved: Omit<SavedMemory, "version">,
  { output, json, bestEffort }: SavingFlags,
  extra: object = {},
): Promise<void> {
  const { memory, convention, pairs } = saved;
  const { shape, reset, rate, window, warnings, residuals, labels } = memory;
  for (const { message } of warnings) warn(message);
  await saveMemoryFile(output, memory, convention, pairs);
  if (json) return printJson({ file: output, ...describeMemory(saved), warnings, ...extra });
  const stored = counted(memory.patternCount, pairs ? "pair" : "pattern");
  print(`Stored ${stored} in ${memory.network.size} neurons: ${output}`);
  print(
    `Shape ${shape}, rule ${formatRule(memory)}, rate ${rate}, ` +
      `reset ${rounded(reset)} (stable ${formatWindow(window)}).`,
  );
  if (memory.toData().circuit) print(`Circuit: ${memory.circuit.name}.`);
  if (memory.choice) print(memory.choice);
  if (bestEffort) print(formatResiduals(residuals, labels));
}
