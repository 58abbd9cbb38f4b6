import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { store } from "@spikehedron/memory";
import { expect, test } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import * as formats from "../src/index.js";
import { diskFile, runPython, scratchFolder } from "./support.js";

const python = findPython("numpy", "scipy", "h5py");
const folder = scratchFolder();

function pythonBlocks(page: string): string[] {
  const text = readFileSync(new URL(`../../../docs/${page}`, import.meta.url), "utf8");
  return Array.from(text.matchAll(/^```python\n(.*?)^```/gms), ([, code]) => code);
}

test.skipIf(!python)("the Python in the manual runs, and its assertions hold", async () => {
  const [first, ...rest] = pythonBlocks("python-matlab.md");
  runPython(python, folder, "-c", first);

  // What the page's shell commands do.
  const { patterns, convention } = await formats.readPatterns(diskFile(folder, "patterns.npy"));
  const memory = await store(patterns);
  const { cues } = await formats.readCues(diskFile(folder, "cue.npy"), { memory, convention });
  const recall = memory.recall(cues.row(0), { record: { spikes: true, latents: true } });
  const files = {
    "memory.npz": formats.writeMemory(memory, convention),
    "recalled.npy": await formats.writePatterns([recall.state], { format: "npy", convention }),
    "run.npz": formats.writeRun(recall),
    "spikes.h5": await formats.writeSpikes(recall.run.spikes!, { format: "h5" }),
    "network.npz": formats.writeNetwork(memory),
  };
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);

  const checks = `
assert np.allclose(W, network["W"], rtol=0, atol=1e-12)
print(len(run["spike_times"]), run["y"].shape == (len(run["t"]), 100))`;
  const program = [first, ...rest, "del W", ...pythonBlocks("reference/formats.md"), checks];
  const output = runPython(python, folder, "-c", program.join("\n"));

  expect(output).toContain(`\n${recall.spikes} True`);
});
