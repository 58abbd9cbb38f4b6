import { readCues, readPatterns, writeMemory, writePatterns } from "@spikehedron/formats";
import { loadFiles, saveFile } from "@spikehedron/formats/node";
import { store } from "@spikehedron/memory";

await saveFile("patterns.txt", "stripes 0101010101\nhalves 1111100000\n");
await saveFile("cue.txt", "01010?0111\n");

const { patterns, labels, convention, summary } = await readPatterns(
  await loadFiles(["patterns.txt"]),
);
console.log(summary);
const memory = await store(patterns, { labels: labels ?? undefined });
await saveFile("memory.npz", writeMemory(memory, convention));

const { cues } = await readCues(await loadFiles(["cue.txt"]), { memory, convention });
const states = memory.recallAll(cues).map(({ state }) => state);
await saveFile("recalled.csv", await writePatterns(states, { format: "csv", convention }));
