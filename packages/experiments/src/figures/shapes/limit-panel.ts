import type { Estimate } from "@spikehedron/metrics";
import { curvePlot, palette, type Picture } from "@spikehedron/plots";
import { estimateCurve } from "../estimate-curve.js";
import type { Climb } from "./climb.js";

/** A limit in the units of a network's size, or null where there is no network. */
type Measure = (result: Climb) => Estimate | null;

const SERIES = [
  { data: "random", shift: -0.15, color: "#000000" },
  { data: "digits", shift: 0, color: "#999999" },
  { data: "sparse bits", shift: 0.15, color: palette[1] },
];

/** The patterns at 90% recall, for each neuron. */
export const perNeuron: Measure = (result) => limitPer("neurons", 1, result);
/** Their bits, for each synapse. */
export const perSynapse: Measure = (result) => limitPer("synapses", result.bitsPerPattern, result);

/** `amount` times the limit, for each neuron or synapse of a network that holds so many patterns. */
function limitPer(
  part: "neurons" | "synapses",
  amount: number,
  { limit, rungs }: Climb,
): Estimate | null {
  const below = rungs.findLast(({ patterns }) => patterns <= limit.value) ?? rungs[0];
  const above = rungs.find(({ patterns }) => patterns > limit.value) ?? below;
  const size = below[part];
  if (size === null) return null;
  // Some networks grow with their patterns, so the size is interpolated as the limit is.
  const share =
    above === below ? 0 : (limit.value - below.patterns) / (above.patterns - below.patterns);
  const factor = amount / (size + share * ((above[part] ?? size) - size));
  return { value: limit.value * factor, low: limit.low * factor, high: limit.high * factor };
}

/** A contender that outlasted its ladder gets a small dot, since its true limit lies elsewhere. */
export function limitPanel(climbs: readonly Climb[], measure: Measure, label: string): Picture {
  const measured = climbs.filter((result) => measure(result));
  const isPeer = (name: string): number => Number(name.endsWith("Hopfield"));
  const names = [...new Set(measured.map(({ name }) => name))].sort(
    (a, b) => isPeer(a) - isPeer(b),
  );
  const series = SERIES.flatMap(({ data, shift, color }) =>
    [false, true].flatMap((isBound) => {
      const own = measured.filter(
        ({ limit, ...result }) =>
          result.data === data && (limit.cause === "above-range") === isBound,
      );
      const curve = estimateCurve(own, ({ name }) => names.indexOf(name) + shift, measure);
      const style = isBound ? { radius: 1.8 } : { radius: 3.5, label: data };
      return own.length > 0 ? [{ ...curve, ...style, color, line: "none" as const }] : [];
    }),
  );
  return curvePlot(series, {
    width: 720,
    height: 200,
    title: "At 90% recall. Small dots: no limit was reached",
    x: {
      domain: [-0.5, names.length - 0.5],
      ticks: [...names.keys()],
      tickLabels: names.map((name) =>
        name.replace(/^sparse, | Hopfield$/, "").replace("pseudoinverse", "pseudoinv."),
      ),
      label: "Shapes, then Hopfield networks",
    },
    y: { label },
  });
}
