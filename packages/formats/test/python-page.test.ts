import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cube, randomPatterns } from "@spikehedron/geometry";
import { store } from "@spikehedron/memory";
import { expect, test } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import { writeMemory, writeNetwork } from "../src/index.js";
import { runPython, scratchFolder } from "./support.js";

const python = findPython("numpy", "scipy");
const folder = scratchFolder();

test.skipIf(!python)("the manual's Python rebuilds the weights from a memory file", async () => {
  const page = readFileSync(new URL("../../../docs/reference/formats.md", import.meta.url), "utf8");
  const blocks = Array.from(page.matchAll(/^```python\n(.*?)^```/gms), ([, code]) => code);
  const memory = await store(randomPatterns(cube(), { count: 5, length: 100, seed: 0 }));
  writeFileSync(join(folder, "memory.npz"), writeMemory(memory));
  writeFileSync(join(folder, "network.npz"), writeNetwork(memory));

  const check = `print(np.abs(W - np.load("network.npz")["W"]).max() < 1e-12)`;
  expect(runPython(python, folder, "-c", [...blocks, check].join("\n"))).toBe("True\n");
});
