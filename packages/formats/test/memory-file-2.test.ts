import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readCues, readMemory, readSequences } from "../src/index.js";
import { bits, diskFile, textFile } from "./support.js";

// Never write these fixtures again: they stand for the files that users already have.
const fixture = (kind: string) =>
  diskFile(fileURLToPath(new URL("fixtures", import.meta.url)), `memory-v2-${kind}.npz`);

const PATTERNS = bits("0101010101010101", "1111111100000000", "0011001100110011");
const LABELS = ["stripes", "halves", "pairs"];

test("a file with synapses, copies and Dale's law opens, recalls and learns more", async () => {
  const { memory, version } = await readMemory(fixture("circuit"));
  expect([version, memory.labels, memory.patterns.toArray()]).toEqual([2, LABELS, PATTERNS]);
  const options = { synapse: 0.25, delay: 0.1, copies: 2, dale: true };
  expect(memory.circuit.options).toEqual(options);
  expect(memory.network.size).toBe(80);
  expect(memory.plan.kinds?.indexOf("inhibitory")).toBe(64);
  const results = memory.recallAll(bits("1101010101010101", "1111111100000001"));
  expect(results.map(({ state }) => state)).toEqual(PATTERNS.slice(0, 2));
  expect((await memory.add(bits("0110011001100110"))).circuit.options).toEqual(options);
});

test("a file of real values on the sparse shape opens, and answers in its units", async () => {
  const saved = await readMemory(fixture("real"));
  const { memory, version } = saved;
  expect([version, memory.shape, memory.rule]).toEqual([2, "sparse", "clipped"]);
  expect([memory.continuous, memory.labels]).toEqual([true, ["warm", "cold", "mild"]]);
  const { cues } = await readCues(textFile("10,280,?,600"), saved);
  const { match, state } = memory.recall(cues.row(0));
  expect(match).toBe(1);
  expect(state).toEqual([-4.5, 300, 12, 640].map((value) => expect.closeTo(value, 6)));
});

test("a file of a sequence opens, and plays around its loop", async () => {
  const { memory } = await readSequences(fixture("sequence"));
  expect([memory.frames.toArray(), memory.labels]).toEqual([PATTERNS, LABELS]);
  expect(memory.plan.projections).toMatchObject([{ synapse: 0.25, delay: 2 }]);
  const [cue] = bits("1111111100000001");
  expect(memory.play(cue, { steps: 4 }).visited).toEqual([2, 0, 1, 2]);
});
