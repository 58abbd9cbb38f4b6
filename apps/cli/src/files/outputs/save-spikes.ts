import type { Run } from "@spikehedron/dynamics";
import { spikeFormats, writeNwb, writeSpikes, type NwbOptions } from "@spikehedron/formats";
import { saveFile } from "@spikehedron/formats/node";
import type { Memory, SequenceMemory } from "@spikehedron/memory";
import { formatFor } from "./format-for.js";

/** The format that the file of `--spikes` asks for. */
export function spikeFormatFor(path: string): (typeof spikeFormats)[number] | "nwb" {
  return formatFor("--spikes", path, [...spikeFormats, "nwb"]);
}

/** Writes the spikes of a run that recorded them. */
export async function saveSpikes(
  path: string,
  memory: Memory | SequenceMemory,
  run: Run,
  options: NwbOptions,
): Promise<void> {
  if (!run.spikes) throw new Error("The spikes to write were not recorded.");
  const format = spikeFormatFor(path);
  const bytes =
    format === "nwb"
      ? writeNwb(memory, { run }, options)
      : writeSpikes(run.spikes, { format, tau: options.tau });
  await saveFile(path, await bytes);
}
