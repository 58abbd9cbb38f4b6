import { cube, polygons, randomPatterns } from "@spikehedron/geometry";
import { createRandom } from "@spikehedron/linalg";
import type { Estimate } from "@spikehedron/metrics";
import { composeFigure, curvePlot, palette, type Axis, type Picture } from "@spikehedron/plots";
import { mnistDigits } from "../../digits/index.js";
import { estimateCurve } from "../estimate-curve.js";
import type { FigureContext, FigureResult, Row } from "../figure.js";
import { climb, FLIP, type Climb, type Ladder } from "./climb.js";
import { CONTENDERS } from "./contenders.js";

function ladders(quick: boolean): Ladder[] {
  const neurons = quick ? 100 : 400;
  const loads = quick
    ? [0.04, 0.1, 0.2, 0.4, 0.8]
    : [0.01, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.5, 0.7, 0.95, 1, 1.05, 2];
  const digits = mnistDigits(500).patterns;
  const size = quick ? { networks: 2, cues: 5 } : { networks: 3, cues: 30 };
  return [
    {
      ...size,
      data: "random",
      counts: loads.map((load) => Math.round(load * neurons)),
      draw: ({ symbols }, count, seed) =>
        randomPatterns(symbols === 2 ? cube() : polygons(symbols), {
          count,
          seed,
          length: neurons / symbols,
        }),
    },
    {
      ...size,
      networks: quick ? 1 : 2,
      data: "digits",
      counts: quick ? [3, 10] : [2, 5, 20, 50, 100, 200, 400],
      draw: (_, count, seed) => digits.selectRows(createRandom(seed).sample(digits.rows, count)),
    },
  ];
}

/** The shapes beside a classical Hopfield network, on random patterns and on digits. */
export async function figureShapes(context: FigureContext): Promise<FigureResult> {
  const climbs: Climb[] = [];
  for (const ladder of ladders(context.quick)) {
    const able = CONTENDERS.filter(({ symbols }) => symbols === 2 || ladder.data === "random");
    for (const contender of able) climbs.push(await climb(contender, ladder, context));
  }
  const title = (data: string): string => `${data}, ${100 * FLIP}% of each cue wrong`;
  const picture = composeFigure([
    [
      { letter: "a", ...recallPanel(climbs, "random", title("Random patterns")) },
      { letter: "b", ...recallPanel(climbs, "digits", title("Digits")) },
    ],
    [
      { letter: "c", ...limitPanel(climbs, perNeuron, "Patterns per neuron") },
      { letter: "d", ...limitPanel(climbs, perSynapse, "Pattern bits per synapse") },
    ],
  ]);
  const recall = climbs.flatMap(({ contender, data, rungs }) =>
    rungs.map(({ recalled: { value, low, high }, ...rung }) => ({
      ...{ data, memory: contender.name, ...rung, recalled: value, low, high },
    })),
  );
  return { picture, tables: { "ab-recall": recall, "cd-capacity": climbs.map(capacityRow) } };
}

/** `amount` times the limit, for each neuron or synapse of the last network within that limit. */
function limitPer(part: "neurons" | "synapses", amount: number, { limit, rungs }: Climb): Estimate {
  const within = rungs.findLast(({ patterns }) => patterns <= limit.value) ?? rungs[0];
  const factor = amount / (within[part] ?? Infinity);
  return { value: limit.value * factor, low: limit.low * factor, high: limit.high * factor };
}

const perNeuron = (result: Climb): Estimate => limitPer("neurons", 1, result);
const perSynapse = (result: Climb): Estimate => limitPer("synapses", result.bitsPerPattern, result);

function capacityRow(result: Climb): Row {
  const { value, low, high, cause } = result.limit;
  return {
    ...{ data: result.data, memory: result.contender.name, patterns: value, low, high, cause },
    patternsPerNeuron: perNeuron(result).value,
    bitsPerSynapse: perSynapse(result).value,
  };
}

function recallPanel(climbs: Climb[], data: string, title: string): Picture {
  const curves = climbs
    .filter((result) => result.data === data)
    .map(({ contender, rungs }) => ({
      ...estimateCurve(
        rungs,
        (rung) => rung.patterns,
        (rung) => rung.recalled,
      ),
      label: contender.name,
      color: palette[CONTENDERS.indexOf(contender)],
      line: contender.name.startsWith("Hopfield") ? ("dashed" as const) : ("solid" as const),
    }));
  const x = { label: "Patterns stored", log: true };
  const y: Axis = { label: "Recalled with every bit right", domain: [0, 1] };
  return curvePlot(curves, { width: 360, height: 290, title, x, y });
}

/** A contender that outlasted its ladder gets a small dot, since its true limit lies elsewhere. */
function limitPanel(climbs: Climb[], measure: (result: Climb) => Estimate, label: string): Picture {
  const series = [
    { data: "random", shift: -0.12, color: "#000000" },
    { data: "digits", shift: 0.12, color: "#999999" },
  ].flatMap(({ data, shift, color }) =>
    [false, true].flatMap((isBound) => {
      const own = climbs.filter(
        ({ limit, ...result }) =>
          result.data === data && (limit.cause === "above-range") === isBound,
      );
      const curve = estimateCurve(
        own,
        ({ contender }) => CONTENDERS.indexOf(contender) + shift,
        measure,
      );
      const style = isBound ? { radius: 1.8 } : { radius: 3.5, label: data };
      return own.length > 0 ? [{ ...curve, ...style, color, line: "none" as const }] : [];
    }),
  );
  const tickLabels = CONTENDERS.map(({ name }) =>
    name.replace("Hopfield, Hebbian", "Hebb.").replace("Hopfield, pseudoinverse", "pseudoinv."),
  );
  return curvePlot(series, {
    width: 360,
    height: 240,
    title: "At 90% recall. Small dots: no limit was reached",
    x: {
      domain: [-0.5, CONTENDERS.length - 0.5],
      ticks: [...CONTENDERS.keys()],
      tickLabels,
      label: "Spiking shapes, then Hopfield networks",
    },
    y: { label, domain: [0, 1.05] },
  });
}
