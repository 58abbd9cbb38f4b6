import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cube, polygons, randomPatterns } from "@spikehedron/geometry";
import { store } from "@spikehedron/memory";
import { describe, expect, test } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import { readCues, readPatterns, writeBrian2 } from "../src/index.js";
import { runPython, scratchFolder, textFile } from "./support.js";

const python = findPython("brian2");

describe.skipIf(!python)("the Brian2 script", () => {
  const folder = scratchFolder();
  const labels = ["a", '"""\nprint("no")\\', "c", "d"];

  test.each([cube(), polygons(5)])("gives the same recall on $name", async (shape) => {
    const memory = await store(randomPatterns(shape, { count: 4, length: 50, seed: 1 }), {
      shape,
      labels,
    });
    const cue = memory.corrupt(memory.patterns.row(1), { flip: 0.1, erase: 0.1, seed: 2 });
    const ours = memory.recall(cue, { duration: 6 });
    writeFileSync(join(folder, "network.py"), writeBrian2(memory));
    writeFileSync(join(folder, "cue.csv"), cue.join());
    const flags = ["--target", "numpy", "--duration", "6", "--dt", "1e-3"];
    const theirs = JSON.parse(runPython(python, folder, "network.py", "cue.csv", ...flags));
    expect(ours.match).toBe(1);
    expect(theirs).toMatchObject({ match: 1, label: labels[1], state: ours.state });
    expect(theirs.overlap).toBeCloseTo(ours.overlap, 1);
    expect(Math.abs(theirs.spikes / ours.spikes - 1)).toBeLessThan(0.1);
  });

  test("reads a cue and sets the voltages as the library does", async () => {
    const { patterns, convention } = await readPatterns(
      textFile("0,255,0,255,0,0\n255,255,255,0,0,0"),
      { invert: true },
    );
    const memory = await store(patterns, { force: true });
    writeFileSync(join(folder, "dark.py"), writeBrian2(memory, convention));
    const cues = ["01?100", "0,200,,90,255,0", "0 1 0 1 1 0", "-1,1,1,1,-1,1", "0,0,0,0,0,0"];
    const script = `
import json, sys, dark
data = dark.load()
print(json.dumps([dark.initial_voltages(data, dark.read_cue(data, cue)).tolist() for cue in sys.argv[1:]]))`;
    const theirs: number[][] = JSON.parse(runPython(python, folder, "-c", script, ...cues));
    for (const [i, cue] of cues.entries()) {
      const read = await readCues(textFile(cue), { memory, convention });
      const ours = memory.initialVoltages(read.cues.row(0));
      expect(theirs[i]).toEqual(Array.from(ours, (voltage) => expect.closeTo(voltage, 9)));
    }
  });
});
