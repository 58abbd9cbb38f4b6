import { writeFile } from "node:fs/promises";
import { demoDigits } from "@spikehedron/experiments/digits";
import { store } from "@spikehedron/memory";
import { imageGrid } from "@spikehedron/plots";

const digits = demoDigits();
const memory = await store(digits);
const cues = digits.toRows().map((digit, seed) => memory.corrupt(digit, { flip: 0.15, seed }));
const recalls = memory.recallAll(cues);
console.log(recalls.map(({ match }) => match).join(" ")); // → 0 1 2 3 4 5 6 7 8 9

const rows = [
  { label: "cue", images: cues },
  { label: "recalled", images: recalls.map(({ state }) => state) },
];
await writeFile("ten-digits.svg", imageGrid(rows, { imageShape: [28, 28] }).svg);
