import { ruleFromName } from "@spikehedron/learning";
import { deriveSeed } from "@spikehedron/linalg";
import { store, type Memory } from "@spikehedron/memory";
import { imageGrid } from "@spikehedron/plots";
import { demoDigits } from "../../digits/demo-digits.js";
import type { FigureContext, FigureResult } from "../figure.js";
import { recallStored } from "../recall-stored.js";
import type { RuleName } from "../rules.js";
import { scoreMemories } from "../score-memories.js";

/** 118 of the 784 pixels. */
const FLIP = 0.15;

/** Figure 4e: ten digits in 1568 neurons. The tables hold more rounds of cues, and the other rules. */
export async function digitsPanel({ quick, seed, pause }: FigureContext): Promise<FigureResult> {
  const digits = demoDigits();
  const rules: RuleName[] = quick ? ["optimized"] : ["optimized", "pseudoinverse", "hebbian"];
  const memories: Memory[] = [];
  for (const rule of rules) {
    await pause();
    const options = { rule: ruleFromName(rule), rate: 10, force: true };
    memories.push(await store(digits, { ...options, seed: deriveSeed(seed, "tune") }));
  }
  const recalls = recallStored(memories[0], FLIP, seed);
  const picture = imageGrid(
    [
      { label: "stored", images: digits },
      { label: "cue", images: recalls.map(({ cue }) => cue) },
      {
        label: "recalled",
        images: recalls.map(({ state }) => state),
        captions: recalls.map(({ wrongBits }) => `${wrongBits} wrong`),
      },
    ],
    { imageShape: [28, 28], title: "N = 1568, optimized rule, 118 bits of 784 flipped" },
  );
  // There is one network per rule, so the independent samples are rounds of ten new cues.
  const scores = memories.map((memory) =>
    scoreMemories(new Array<Memory>(quick ? 2 : 10).fill(memory), FLIP, seed),
  );
  return {
    picture,
    tables: {
      "e-pixels": recalls.flatMap(({ cue, state }, digit) =>
        state.map((recalled, pixel) => ({
          ...{ digit, pixel, stored: digits.get(digit, pixel) },
          ...{ cue: cue[pixel], recalled },
        })),
      ),
      "e-trials": scores.flatMap(({ trials }) => trials),
      "e-summary": scores.flatMap(({ estimates }) => estimates),
    },
  };
}
