import { demoDigits } from "@spikehedron/experiments/digits";
import { ruleFromName } from "@spikehedron/learning";
import { deriveSeed } from "@spikehedron/linalg";
import { recallDamaged, store, type BriefRecall, type Memory } from "@spikehedron/memory";
import { briefRecall } from "@spikehedron/memory/internal";
import type { DemoFlags } from "./flags.js";
import { checkOutputs } from "../../files/outputs/check-outputs.js";
import { pictureFormat, savePicture } from "../../files/outputs/save-picture.js";
import { formatCost, resultToJson } from "../../reports/recall-result.js";
import { drawImages } from "../../terminal/draw-images.js";
import { note, outputWidth, print, printJson, warn } from "../../terminal/print.js";
import { counted, elapsed, rounded } from "../../terminal/wording.js";

const IMAGE = [28, 28] as const;

export async function action({ rule, flip, seed, picture, json }: DemoFlags): Promise<void> {
  if (picture !== undefined) pictureFormat(picture);
  checkOutputs([["--picture", picture]]);
  const digits = demoDigits();
  const labels = digits.toRows().map((_, digit) => `digit ${digit}`);
  const memory = await store(digits, { rule: ruleFromName(rule), seed, labels });
  for (const { message } of memory.warnings) warn(message);
  const results = digits
    .toRows()
    .map((digit, target) =>
      briefRecall(recallDamaged(memory, digit, { flip, target, seed: deriveSeed(seed, target) })),
    );

  if (json) printJson({ results: results.map((result) => resultToJson(result, labels)) });
  else printDigits(memory, results, Math.round(flip * digits.cols));
  (json ? note : print)(verdictOn(results, rule));
  if (picture !== undefined) await drawDemo(picture, memory, results);
}

function printDigits(memory: Memory, results: readonly BriefRecall[], flipped: number): void {
  const { network, patterns, rule, reset } = memory;
  print(
    `Ten MNIST digits in ${network.size} spiking neurons (${rule} rule, reset ${rounded(reset)}).`,
  );
  print(`Each cue has ${flipped} of its ${patterns.cols} bits flipped.\n`);
  results.forEach(({ cue, state, match, wrongBits, overlap, spikes, seconds }, digit) => {
    const notes = [
      `digit ${digit}: ${match === digit ? "recalled" : "FAILED"}`,
      counted(wrongBits, "wrong bit"),
      `overlap ${overlap.toFixed(3)}`,
      `${spikes} spikes in ${elapsed(seconds)}`,
    ];
    const titles = digit === 0 ? ["stored", "cue", "recalled"] : undefined;
    const layout = { titles, notes, columns: outputWidth() };
    print(`${drawImages([patterns.row(digit), cue, state], IMAGE, layout)}\n`);
  });
}

function verdictOn(results: readonly BriefRecall[], rule: string): string {
  const recalled = results.filter(({ match }, digit) => match === digit).length;
  const spikes = results.reduce((sum, result) => sum + result.spikes, 0);
  const seconds = results.reduce((sum, result) => sum + result.seconds, 0);
  const failed = results.length - recalled;
  return (
    `Recalled ${recalled} of ${results.length} digits with every bit right.` +
    (failed > 0 ? ` The ${rule} rule failed on ${failed}.` : "") +
    `\n${formatCost({ spikes, seconds }, [results[0].kernel])}`
  );
}

/** The first digit runs once more, recorded, so that the times above are those of recall alone. */
async function drawDemo(
  path: string,
  memory: Memory,
  results: readonly BriefRecall[],
): Promise<void> {
  const { run } = memory.recall(results[0].cue, { record: { spikes: true, latents: true } });
  await savePicture(path, memory, run, {
    title: `Ten digits under the ${memory.rule} rule`,
    runTitle: "The recall of digit 0",
    highlight: [0],
    images: {
      imageShape: IMAGE,
      stored: memory.patterns,
      cues: results.map(({ cue }) => cue),
      recalled: results.map(({ state }) => state),
      captions: results.map(({ wrongBits }) => `${wrongBits} wrong`),
    },
  });
  note(`Wrote ${path}.`);
}
