import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { store } from "@spikehedron/memory";
import { describe, expect, test } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import * as formats from "../src/index.js";
import { bits, refusal, runPython, scratchFolder, textFile } from "./support.js";

const { formatOf, patternFormats, readPatterns, writePatterns, writePictures, writeSpikes } =
  formats;
const python = findPython("numpy", "scipy", "h5py", "PIL");
const decode = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

test.each<[string, formats.PatternOptions?]>([
  ["0,1,1\n1,0,1\n"],
  ["-1,1,1\n1,-1,1\n"],
  ["TRUE,FALSE\nFALSE,TRUE\n"],
  ["0,255,255\n255,0,0\n", { invert: true }],
  ["0.5,-2.25\n", { raw: true }],
  ['label,x0,x1\n"7",0,1\n"#a, ""b""",1,0\n'],
  ['"a","b"\n0,1\n1,1\n0,0\n', { transpose: true }],
])("%j is written as it was read", async (text, options) => {
  const { patterns, convention, labels } = await readPatterns(textFile(text), options);
  expect(decode(await writePatterns(patterns, { format: "csv", convention, labels }))).toBe(text);
  for (const format of ["npz", "mat"] as const) {
    const bytes = await writePatterns(patterns, { format, convention, labels });
    expect(await readPatterns({ name: "a", bytes }, options)).toMatchObject({
      patterns,
      convention,
      labels,
    });
  }
});

test("a label stays text in CSV and in a file name", async () => {
  const labels = ["=1+1", "../up/é"];
  const csv = decode(await writePatterns(bits("01", "10"), { format: "csv", labels }));
  expect(csv).toContain(`"'=1+1",-1,1`);
  const files = await writePictures(bits("01", "10"), { labels });
  expect(files.map(({ name }) => name)).toEqual(["0-1-1.png", "1-up-é.png"]);
  expect((await readPatterns(files)).patterns.toArray()).toEqual(bits("01", "10"));
});

test("bad requests are refused", async () => {
  expect(formatOf("out/A.NPY", patternFormats)).toBe("npy");
  expect(() => formatOf("out.xlsx", patternFormats)).toThrow(/\.npy, \.npz, \.mat, \.csv, \.png/);
  expect(await refusal(writePatterns([], { format: "npy" }))).toContain("no patterns");
  expect(await refusal(writePatterns(bits("01"), { format: "csv", labels: [] }))).toContain(
    "labels",
  );
  expect(await refusal(writeSpikes({ times: [1], neurons: [] }, { format: "csv" }))).toContain(
    "neurons",
  );
  const memory = await store(bits("0101010101"));
  expect(() => formats.writeRun(memory.recall(memory.patterns.row(0)))).toThrow(/not recorded/);
  const huge = { ...memory, network: { ...memory.network, size: 30_000 } };
  expect(() => formats.writeNetwork(huge)).toThrow(/limit is 2 GiB/);
  expect(() => formats.writeBrian2(huge)).toThrow(/limit is 16384/);
});

describe.skipIf(!python)("in Python", () => {
  const folder = scratchFolder();

  test("numpy, scipy, h5py and PIL open all that is written", async () => {
    const save = (name: string, bytes: Uint8Array) => writeFileSync(join(folder, name), bytes);
    const pictures = [
      textFile("P2 3 2 255 0 255 0 255 200 0", "é🐈.pgm"),
      textFile("P1 3 2 001110", "b.pbm"),
    ];
    const { patterns, convention, labels } = await readPatterns(pictures);
    for (const format of patternFormats)
      save(`out.${format}`, await writePatterns(patterns, { format, convention, labels }));
    for (const format of formats.spikeFormats) {
      save(
        `spikes.${format}`,
        await writeSpikes({ times: [0.1, 0.25], neurons: [7, 2] }, { format, tau: 20 }),
      );
      save(`silence.${format}`, await writeSpikes({ times: [], neurons: [] }, { format }));
    }
    const memory = await store(patterns, { labels: labels!, force: true });
    save("memory.npz", formats.writeMemory(memory, convention));
    for (const format of ["npz", "mat"] as const)
      save(`network.${format}`, formats.writeNetwork(memory, { format }));

    const script = `
import json, h5py, numpy as np
from PIL import Image
from scipy.io import loadmat
array, sheet, report = np.load("out.npy"), Image.open("out.png"), h5py.File("spikes.h5")
spikes, memory = report["spikes/memory"], dict(np.load("memory.npz", allow_pickle=False))
print(json.dumps({
    "npy": [array.dtype.name, array],
    "npz": dict(np.load("out.npz")),
    "mat": [loadmat(file, squeeze_me=True)[name] for file, name in
            [("out.mat", "patterns"), ("out.mat", "labels"), ("spikes.mat", "spike_neurons")]],
    "network": [(loadmat("network.mat")[name].squeeze() == value).all() for name, value in np.load("network.npz").items()],
    "csv": np.loadtxt("out.csv", delimiter=",", skiprows=1, usecols=range(1, 7), encoding="utf-8"),
    "png": [np.array(sheet), json.loads(sheet.text["Labels"])],
    "spikes": [np.loadtxt("spikes.csv", delimiter=",", skiprows=1), dict(np.load("spikes.npz"))],
    "sonata": [report.attrs["magic"], report.attrs["version"], spikes["timestamps"][:],
               spikes["timestamps"].attrs["units"], spikes["node_ids"][:], spikes["node_ids"].dtype.name],
    "silence": [np.load("silence.npz")["spike_times"], h5py.File("silence.h5")["spikes/memory/node_ids"][:]],
    "memory": [memory[name] for name in ("format", "version", "labels", "patterns", "user_levels")],
}, default=lambda value: value.tolist()))`;
    const stack = [
      [
        [0, 255, 0],
        [255, 255, 0],
      ],
      [
        [255, 255, 0],
        [0, 0, 255],
      ],
    ];
    expect(JSON.parse(runPython(python, folder, "-c", script))).toEqual({
      npy: ["uint8", stack],
      npz: { patterns: stack, labels: ["é🐈", "b"] },
      mat: [stack, ["é🐈", "b"], [7, 2]],
      network: Array(6).fill(true),
      csv: stack.map((picture) => picture.flat()),
      png: [[0, 1].map((y) => [...stack[0][y], 128, ...stack[1][y]]), ["é🐈", "b"]],
      spikes: [
        [
          [0.1, 7],
          [0.25, 2],
        ],
        { spike_times: [0.1, 0.25], spike_neurons: [7, 2] },
      ],
      sonata: [0x0a7a, [0, 1], [2, 5], "ms", [7, 2], "uint64"],
      silence: [[], []],
      memory: ["spikehedron-memory", 1, ["é🐈", "b"], patterns.toArray(), [0, 255, 128]],
    });
  });
});
