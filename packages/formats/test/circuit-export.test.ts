import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cube, randomPatterns } from "@spikehedron/geometry";
import { store } from "@spikehedron/memory";
import { expect, test } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import { readMemory, writeMemory, writeNetwork } from "../src/index.js";
import { runPython, scratchFolder } from "./support.js";

const python = findPython("numpy");
const folder = scratchFolder();
const patterns = randomPatterns(cube(), { count: 3, length: 20, seed: 1 });
const memory = await store(patterns, { copies: 2, dale: true, delay: 0.1 });

test("a memory file keeps copies and Dale's law", async () => {
  const { memory: opened } = await readMemory({ name: "memory.npz", bytes: writeMemory(memory) });
  expect(opened.circuit).toEqual(memory.circuit);
  expect(opened.recall(patterns.row(1)).run.counts).toEqual(
    memory.recall(patterns.row(1)).run.counts,
  );
});

test.skipIf(!python)("the exported weights obey Dale's law to the last digit", () => {
  writeFileSync(join(folder, "network.npz"), writeNetwork(memory));
  const script = `
import numpy as np
n = np.load("network.npz")
W, sign, inter = n["W"], n["sign"], n["face"] < 0
between = W - np.diag(W.diagonal())
print((between * sign >= 0).all(), between.any(axis=0).all(), (W.diagonal() < 0).all())
print(np.flatnonzero(inter).min(), (inter == (sign < 0)).all(), n["D"][:, inter].any())
print(*set(n["synapse"][inter]), (n["synapse"][~inter] >= 1).all(), n["delay"])`;
  expect(runPython(python, folder, "-c", script)).toBe(
    "True True True\n80 True False\n0.25 True 0.1\n",
  );
});
