import { figureNames, writeFigure } from "@spikehedron/experiments/node";
import type { FigureFlags } from "./flags.js";
import { checkOutputFolder } from "../../files/outputs/check-outputs.js";
import { note, print } from "../../terminal/print.js";
import { withProgress } from "../../terminal/with-progress.js";
import { UsageError } from "../../usage-error.js";

export async function action(names: readonly string[], flags: FigureFlags): Promise<void> {
  const { output: folder, quick, seed, workers } = flags;
  const wanted = names
    .map((name) => name.toLowerCase())
    .flatMap((name) => (name === "all" ? figureNames : name));
  const stray = wanted.find((name) => !figureNames.includes(name));
  if (stray !== undefined) {
    throw new UsageError(`There is no figure ${stray}. Choose ${figureNames.join(", ")} or all.`);
  }
  checkOutputFolder("--output", folder);
  for (const name of new Set(wanted)) {
    note(`Simulating figure ${name}.`);
    const { files } = await withProgress("trials", (onProgress) =>
      writeFigure(name, { folder, quick, seed, workers, onProgress }),
    );
    print(files.join("\n"));
  }
}
