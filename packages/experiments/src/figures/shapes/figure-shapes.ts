import { composeFigure, type Picture } from "@spikehedron/plots";
import type { FigureContext, FigureResult, Row } from "../figure.js";
import { climb, type Climb } from "./climb.js";
import { digitLadder, noiseLadders, randomLadder, sparseLadder, WRONG } from "./ladders.js";
import { limitPanel, perNeuron, perSynapse } from "./limit-panel.js";
import { recallPanel } from "./recall-panel.js";

/** The shapes beside Hopfield networks and a search, on random patterns, digits and sparse bits. */
export async function figureShapes(context: FigureContext): Promise<FigureResult> {
  const { quick } = context;
  const climbs: Climb[] = [];
  for (const ladder of [randomLadder(quick), digitLadder(quick), sparseLadder(quick)]) {
    for (const contender of ladder.contenders) climbs.push(await climb(contender, ladder, context));
  }
  const noisy: NoisyClimb[] = [];
  for (const ladder of noiseLadders(quick)) {
    for (const contender of ladder.contenders) {
      noisy.push({ ...(await climb(contender, ladder, context)), flip: ladder.flip });
    }
  }
  return drawShapes(climbs, noisy);
}

type NoisyClimb = Climb & { readonly flip: number };

/** The picture and the tables of what was measured. */
function drawShapes(climbs: readonly Climb[], noisy: readonly NoisyClimb[]): FigureResult {
  const byCount = (data: string, title: string): Picture =>
    recallPanel(
      climbs
        .filter((each) => each.data === data)
        .flatMap(({ name, rungs }) =>
          rungs.map(({ patterns, recalled }) => ({ name, x: patterns, recalled })),
        ),
      title,
      { label: "Patterns stored", log: true },
    );
  const byNoise = recallPanel(
    noisy.map(({ name, flip, rungs: [{ recalled }] }) => ({ name, x: flip, recalled })),
    `What the recurrent network adds, at ${noisy[0].rungs[0].patterns} patterns`,
    { label: "Share of the cue that is wrong" },
  );
  const share = `${100 * WRONG}%`;
  const picture = composeFigure([
    [
      { letter: "a", ...byCount("random", `Random patterns, ${share} of each cue wrong`) },
      { letter: "b", ...byCount("digits", `Digits, ${share} of each cue wrong`) },
    ],
    [
      { letter: "c", ...byCount("sparse bits", `Sparse bits, ${share} of the active ones moved`) },
      { letter: "d", ...byNoise },
    ],
    [{ letter: "e", ...limitPanel(climbs, perNeuron, "Patterns per neuron") }],
    [{ letter: "f", ...limitPanel(climbs, perSynapse, "Pattern bits per synapse") }],
  ]);
  const tables = {
    "abc-recall": climbs.flatMap(recallRows),
    "d-noise": noisy.flatMap((each) =>
      recallRows(each).map((row) => ({ flip: each.flip, ...row })),
    ),
    "ef-capacity": climbs.map(capacityRow),
  };
  return { picture, tables };
}

function recallRows({ name, data, rungs }: Climb): Row[] {
  return rungs.map(({ recalled: { value, low, high }, ...rung }) => ({
    ...{ data, memory: name, ...rung, recalled: value, low, high },
  }));
}

function capacityRow(result: Climb): Row {
  const { value, low, high, cause } = result.limit;
  return {
    ...{ data: result.data, memory: result.name, patterns: value, low, high, cause },
    patternsPerNeuron: perNeuron(result)?.value ?? null,
    bitsPerSynapse: perSynapse(result)?.value ?? null,
  };
}
