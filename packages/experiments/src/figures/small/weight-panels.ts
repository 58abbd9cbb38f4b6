import { Matrix } from "@spikehedron/linalg";
import type { Memory } from "@spikehedron/memory";
import { composeFigure, curvePlot, matrixPlot, type Picture } from "@spikehedron/plots";
import type { Row } from "../figure.js";
import { matrixRows } from "../rows.js";
import { RULE_COLORS, RULE_NAMES, RULE_TITLES, type RuleName } from "../rules.js";
import { constraintValues, decoderCorrelation } from "./decoder-measures.js";

/** The same patterns, stored by each rule. */
export type Examples = Record<RuleName, Memory>;

export const SMALL_PANEL = { width: 240, height: 206 };

/** The weights E·D with the reset on their diagonal, before the shared inhibition is taken off. */
function weightsOf({ network, inhibition }: Memory): Matrix {
  const weights = network.weights.toDense();
  return Matrix.generate(weights.rows, weights.cols, (i, j) => weights.get(i, j) + inhibition);
}

/** Panel c: the decoders of each rule above its weights. */
export function matrixPanel(examples: Examples): { picture: Picture; rows: Row[] } {
  const columns = RULE_NAMES.map((rule, column) => {
    const [decoders, weights] = [examples[rule].decoders.toDense(), weightsOf(examples[rule])];
    const isLast = column === RULE_NAMES.length - 1;
    const shared = {
      width: isLast ? 272 : 222,
      square: true,
      scheme: "diverging",
      legend: isLast ? "above" : "none",
    } as const;
    const top = matrixPlot(decoders, {
      ...{ ...shared, height: 108, title: RULE_TITLES[rule], domain: [-1, 1], colorLabel: "D" },
      x: { hidden: true },
      y: { label: "Dimension" },
    });
    const bottom = matrixPlot(weights, {
      ...{ ...shared, height: 220, domain: [-1.5, 1.5], colorLabel: "W + α" },
      x: { label: "Sending neuron" },
      y: { label: "Receiving neuron" },
    });
    return {
      picture: composeFigure([[top], [bottom]], { gap: -10 }),
      rows: [
        ...matrixRows(decoders, ["row", "column", "value"], { rule, matrix: "D" }),
        ...matrixRows(weights, ["row", "column", "value"], { rule, matrix: "W+alpha" }),
      ],
    };
  });
  return {
    picture: composeFigure([columns.map(({ picture }) => picture)]),
    rows: columns.flatMap(({ rows }) => rows),
  };
}

/** Panel d: the entries of the other rules' decoders against the Hebbian ones. */
export function correlationPanel(examples: Examples): Picture {
  const curves = (["pseudoinverse", "optimized"] as const).map((rule) => ({
    x: examples.hebbian.decoders.toDense().data,
    y: examples[rule].decoders.toDense().data,
    label: `${rule}, r = ${decoderCorrelation(examples.hebbian, examples[rule]).toFixed(2)}`,
    color: RULE_COLORS[rule],
    line: "none" as const,
    radius: rule === "optimized" ? 1.4 : 2.4,
  }));
  return curvePlot(curves, {
    ...SMALL_PANEL,
    x: { label: "Hebbian decoder entry", domain: [-0.5, 0.5] },
    y: { label: "Decoder entry" },
  });
}

/** Panel e: how well each pattern meets Dη = ξ, one dot per dimension. */
export function constraintPanel(examples: Examples): { picture: Picture; rows: Row[] } {
  const values = RULE_NAMES.map((rule) => constraintValues(examples[rule]));
  const curves = RULE_NAMES.map((rule, index) => ({
    x: values[index].data.map((_, at) => Math.floor(at / values[index].cols) + 0.22 * (index - 1)),
    y: values[index].data,
    label: rule === "hebbian" ? RULE_TITLES[rule] : rule,
    color: RULE_COLORS[rule],
    line: "none" as const,
  }));
  const picture = curvePlot(curves, {
    ...SMALL_PANEL,
    x: { label: "Pattern", domain: [-0.5, 3.5], ticks: [0, 1, 2, 3] },
    y: { label: "ξₖ (Dη)ₖ" },
    guides: [{ y: 1 }],
  });
  const rows = RULE_NAMES.flatMap((rule, index) =>
    matrixRows(values[index], ["pattern", "dimension", "value"], { rule }),
  );
  return { picture, rows };
}
