import { writeBrian2, writeNetwork } from "@spikehedron/formats";
import { saveFile } from "@spikehedron/formats/node";
import { InputError } from "@spikehedron/linalg";
import type { ExportFlags } from "./flags.js";
import { checkPaths } from "../../files/check-paths.js";
import { arrayFormat } from "../../files/outputs/format-for.js";
import { holdsSequences, loadEither } from "../../files/load-memory.js";
import { note } from "../../terminal/print.js";

export async function action(path: string, flags: ExportFlags): Promise<void> {
  const { output, format = /\.py$/i.test(output) ? "brian2" : arrayFormat(output) } = flags;
  checkPaths([path], flags);
  const saved = await loadEither(path);
  const { memory } = saved;
  const done = (content: string): void =>
    note(`Wrote ${content} for ${memory.network.size} neurons to ${output}.`);
  if (format !== "brian2") {
    await saveFile(output, writeNetwork(memory, { format }));
    const arrays = memory.plan.projections.length > 0 ? "E, D, synapse and delay" : "E and D";
    return done(`${holdsSequences(saved) ? "W, W_instant, autapse" : "W"}, T, I, ${arrays}`);
  }
  if (holdsSequences(saved)) {
    throw new InputError(
      `${path}: it holds a sequence, and the Brian2 script only recalls patterns. Export its arrays, as npz or MAT.`,
    );
  }
  await saveFile(output, writeBrian2(saved.memory, saved.convention));
  done("a Brian2 script");
}
