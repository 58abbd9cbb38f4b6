import type { Memory } from "@spikehedron/memory";
import { meanEstimate, shareEstimate } from "@spikehedron/metrics";
import { composeFigure, curvePlot, type Picture } from "@spikehedron/plots";
import type { FigureContext, FigureResult, Row } from "../figure.js";
import { recallStrip } from "../recall-strip.js";
import { estimateRow } from "../rows.js";
import { RULE_COLORS, RULE_NAMES, RULE_TITLES, type RuleName } from "../rules.js";
import { scoreMemories, type Score } from "../score-memories.js";
import { constraintError, decoderCorrelation } from "./decoder-measures.js";
import { SMALL_DURATION, SMALL_FLIP, smallNetworks } from "./small-networks.js";
import { constraintPanel, correlationPanel, matrixPanel, SMALL_PANEL } from "./weight-panels.js";

const FLIPS = [0, SMALL_FLIP, 2 * SMALL_FLIP];
const PAIRS = [
  ["hebbian", "pseudoinverse"],
  ["hebbian", "optimized"],
  ["pseudoinverse", "optimized"],
] as const;

/** The recalls of one rule's example, for figures 3a, 3b and S1. */
export function smallStrip(memory: Memory, seed: number): ReturnType<typeof recallStrip> {
  const rule = memory.rule as RuleName;
  // The paper starts the Hebbian network on the pattern itself, and it still leaves.
  const flip = rule === "hebbian" ? 0 : SMALL_FLIP;
  const title = `${RULE_TITLES[rule]} rule, ${flip ? "one bit of ten flipped" : "clean cues"}`;
  return recallStrip(memory, {
    flip,
    duration: SMALL_DURATION,
    seed,
    title,
    lowest: -1,
    about: { rule },
  });
}

/** Figure 3: the three rules in a network of 20 neurons. Panel f, over many sets, is ours. */
export async function figure3(context: FigureContext): Promise<FigureResult> {
  const { quick, seed } = context;
  const count = quick ? 20 : 200;
  const { memories: optimized, drawn } = await smallNetworks("optimized", count, context);
  const { memories: hebbian } = await smallNetworks("hebbian", count, context);
  const { memories: pseudoinverse } = await smallNetworks("pseudoinverse", count, context);
  const memories = { hebbian, pseudoinverse, optimized };
  const examples = {
    hebbian: hebbian[0],
    pseudoinverse: pseudoinverse[0],
    optimized: optimized[0],
  };

  const [a, b] = [examples.hebbian, examples.optimized].map((memory) => smallStrip(memory, seed));
  const [c, e] = [matrixPanel(examples), constraintPanel(examples)];
  const scores = RULE_NAMES.map((rule) =>
    FLIPS.map((flip) => scoreMemories(memories[rule], flip, seed)),
  );
  return {
    picture: composeFigure(
      [
        [{ letter: "a", ...a.picture }],
        [{ letter: "b", ...b.picture }],
        [{ letter: "c", ...c.picture }],
        [
          { letter: "d", ...correlationPanel(examples) },
          { letter: "e", ...e.picture },
          { letter: "f", ...sharePanel(scores, count) },
        ],
      ],
      { gap: 4 },
    ),
    tables: {
      "ab-spikes": [...a.spikes, ...b.spikes],
      "ab-overlaps": [...a.overlaps, ...b.overlaps],
      "cd-matrices": c.rows,
      "e-constraint": e.rows,
      "de-summary": [
        estimateRow({ rule: "optimized" }, "storable", drawn, shareEstimate(count, drawn)),
        ...decoderSummary(memories),
      ],
      "f-trials": scores.flat().flatMap(({ trials }) => trials),
      "f-summary": scores.flat().flatMap(({ estimates }) => estimates),
    },
  };
}

function decoderSummary(memories: Record<RuleName, Memory[]>): Row[] {
  const row = (rule: RuleName, measure: string, values: number[]): Row =>
    estimateRow({ rule }, measure, values.length, meanEstimate(values));
  return [
    ...RULE_NAMES.map((rule) => row(rule, "constraint error", memories[rule].map(constraintError))),
    ...PAIRS.map(([first, second]) => {
      const values = memories[first].map((one, i) => decoderCorrelation(one, memories[second][i]));
      return row(first, `correlation with ${second}`, values);
    }),
  ];
}

function sharePanel(scores: Score[][], count: number): Picture {
  const curves = RULE_NAMES.map((rule, index) => ({
    x: FLIPS.map((flip) => Math.round(10 * flip)),
    y: scores[index].map(({ recalled }) => recalled.value),
    low: scores[index].map(({ recalled }) => recalled.low),
    high: scores[index].map(({ recalled }) => recalled.high),
    label: rule === "hebbian" ? RULE_TITLES[rule] : rule,
    color: RULE_COLORS[rule],
  }));
  return curvePlot(curves, {
    ...SMALL_PANEL,
    x: { label: "Bits flipped", domain: [-0.15, 2.15], ticks: [0, 1, 2] },
    y: { label: `Share recalled, ${count} sets`, domain: [0, 1.04] },
  });
}
