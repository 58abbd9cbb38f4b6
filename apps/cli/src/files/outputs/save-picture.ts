import type { Run } from "@spikehedron/dynamics";
import { saveFile } from "@spikehedron/formats/node";
import type { Memory } from "@spikehedron/memory";
import { overlapTraces } from "@spikehedron/metrics";
import type { RecallData } from "@spikehedron/plots";
import { formatFor } from "./format-for.js";

/** The format that `--picture` asks for. */
export function pictureFormat(path: string): "svg" | "png" {
  return formatFor("--picture", path, ["svg", "png"]);
}

/** Draws a run that recorded its spikes and latents. */
export async function savePicture(
  path: string,
  memory: Pick<Memory, "network" | "plan" | "points" | "labels">,
  { spikes, times, latents }: Run,
  details: Pick<RecallData, "images" | "highlight" | "labels" | "title" | "runTitle">,
): Promise<void> {
  if (!spikes || !times || !latents) throw new Error("The run to draw was not recorded.");
  const { recallPicture } = await import("@spikehedron/plots");
  const picture = recallPicture({
    spikes,
    times,
    neuronCount: memory.network.size,
    kinds: memory.plan.kinds,
    overlaps: overlapTraces(latents, memory.points),
    labels: memory.labels ?? undefined,
    ...details,
  });
  if (pictureFormat(path) === "svg") return saveFile(path, picture.svg);
  const { toPng } = await import("@spikehedron/plots/node");
  await saveFile(path, await toPng(picture));
}
