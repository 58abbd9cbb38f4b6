import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  cube,
  facets,
  fitted,
  orthant,
  polygons,
  randomPatterns,
  sparse,
} from "@spikehedron/geometry";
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

  test("fires at the same rates with synapses, and reads the same answer, on every shape and circuit", async () => {
    const cases = [
      ...[cube(), polygons(5), fitted(), facets(), orthant(), sparse()].map((shape) => ({ shape })),
      ...[facets(), sparse()].map((shape) => ({ shape, continuous: true })),
      { shape: cube(), copies: 3 },
      { shape: cube(), dale: true },
      { shape: cube(), copies: 2, dale: true },
    ];
    const ours = [];
    for (const [i, { shape, continuous, ...circuit }] of cases.entries()) {
      const drawn = continuous ? shape.continuous() : shape;
      const patterns = randomPatterns(drawn, { count: 5, length: 50, seed: 1 });
      const memory = await store(patterns, {
        shape,
        continuous,
        ...circuit,
        synapse: 0.25,
        delay: 0.1,
      });
      const flip = shape.name === "orthant" ? 0.02 : 0.1;
      const cue = memory.corrupt(patterns.row(1), { flip, erase: 0.1, seed: 2 });
      ours.push(memory.recall(cue, { duration: 4 }));
      writeFileSync(join(folder, `slow${i}.py`), writeBrian2(memory));
      writeFileSync(join(folder, `cue${i}.csv`), cue.join());
    }
    // One process runs them all, since Brian2 takes long to import.
    const script = `
import importlib, numpy, sys
for i in range(${cases.length}):
    sys.argv[1:] = f"cue{i}.csv --target numpy --duration 4 --spikes spikes.npz".split()
    script = importlib.import_module(f"slow{i}")
    script.main()
    fired = numpy.load("spikes.npz")["spike_neurons"]
    print(numpy.bincount(fired, minlength=len(script.load()["T"])).tolist())`;
    const lines = runPython(python, folder, "-c", script).trim().split("\n");
    for (const [i, { state, overlap, run }] of ours.entries()) {
      const [theirs, counts] = lines.slice(2 * i, 2 * i + 2).map((line) => JSON.parse(line));
      const close = state.map((value) => expect.closeTo(value, 6));
      expect(theirs, `case ${i}`).toMatchObject({ match: 1, state: close });
      expect(theirs.overlap, `case ${i}`).toBeCloseTo(overlap, 3);
      const differences = run.counts.map((count, neuron) => Math.abs(count - counts[neuron]));
      expect(Math.max(...differences), `case ${i}`).toBeLessThanOrEqual(1);
    }
  });

  test("takes a gray cue on the scale that the library takes it on", async () => {
    const shown = [0, 1, 0, 1, 1, 0];
    const scales = [
      [0, 1],
      [-1, 1],
      [0, 255],
      [3, 7],
      [0, 0.4],
      [20, 90],
      [0, 4000],
    ];
    const noises = [0, 0.05, 0.2, 0.45];
    const cues = scales.flatMap(([low, high]) =>
      noises.map((noise) =>
        shown.map((bit, i) => low + (high - low) * (bit + noise * Math.cos(5 * i))).join(),
      ),
    );
    const expected = [];
    for (const [i, [low, high]] of scales.slice(0, 4).entries()) {
      const row = shown.map((bit) => (bit ? high : low)).join();
      const { patterns, convention } = await readPatterns(textFile(row));
      const memory = await store(patterns, { reset: 1.5 });
      writeFileSync(join(folder, `gray${i}.py`), writeBrian2(memory, convention));
      for (const cue of cues) {
        const reading = readCues(textFile(cue), { memory, convention });
        expected.push(
          await reading.then(
            ({ cues }) => Array.from(cues.data, (bit) => bit || 0),
            () => null,
          ),
        );
      }
    }
    const script = `
import json, sys, gray0, gray1, gray2, gray3
def read(script, data, cue):
    try:
        return script.np.nan_to_num(script.read_cue(data, cue)).tolist()
    except ValueError:
        return None
loaded = [(script, script.load()) for script in (gray0, gray1, gray2, gray3)]
print(json.dumps([read(*each, cue) for each in loaded for cue in sys.argv[1:]]))`;
    expect(JSON.parse(runPython(python, folder, "-c", script, ...cues))).toEqual(expected);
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
