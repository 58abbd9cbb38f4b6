import { writeBrian2, writeNetwork } from "@spikehedron/formats";
import { saveFile } from "@spikehedron/formats/node";
import type { ExportFlags } from "./flags.js";
import { checkPaths } from "../../files/check-paths.js";
import { arrayFormat } from "../../files/format-for.js";
import { loadMemory } from "../../files/load-memory.js";
import { note } from "../../terminal/print.js";

export async function action(path: string, flags: ExportFlags): Promise<void> {
  const { output, format = /\.py$/i.test(output) ? "brian2" : arrayFormat(output) } = flags;
  checkPaths([path], flags);
  const { memory, convention } = await loadMemory(path);
  const isScript = format === "brian2";
  await saveFile(
    output,
    isScript ? writeBrian2(memory, convention) : writeNetwork(memory, { format }),
  );
  const arrays = memory.plan.projections.length > 0 ? "E, D, synapse and delay" : "E and D";
  const content = isScript ? "a Brian2 script" : `W, T, I, ${arrays}`;
  note(`Wrote ${content} for ${memory.network.size} neurons to ${output}.`);
}
