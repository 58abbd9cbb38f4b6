import { Matrix, multiplyTransposed, type SparseData } from "@spikehedron/linalg";
import { blame, type Problem } from "../problem.js";
import { neuronsOf, type Code, type CueMap } from "./code.js";
import { createCodec, type CodecParts } from "./codec.js";
import { extentOf, standardize } from "./cue-map.js";

/** How far an answer may be from its pattern, as a share of the patterns' reach, and of its size. */
const TOLERANCE = { reach: 1e-9, size: 1e-12 };

interface Coded extends CodecParts {
  readonly code: Code;
  readonly patterns: Matrix;
  readonly points: Matrix;
}

/** What is wrong with a code, whatever the rule. `cues` are the patterns in their own space. */
export function judgeCode(
  coded: Coded,
  cues: Matrix,
): { problems: Problem[]; warnings: Problem[] } {
  const { code, patterns, points } = coded;
  const all = [...Array(patterns.rows).keys()];
  const codec = createCodec(coded);
  const { scale } = extentOf(patterns);
  const readsBack = (i: number): boolean => {
    const pattern = patterns.row(i);
    const isClose = (value: number, k: number): boolean =>
      Math.abs(value - pattern[k]) <= TOLERANCE.reach * scale + TOLERANCE.size * Math.abs(value);
    return codec.decode(points.row(i)).every(isClose);
  };
  const silent = all.filter((i) => neuronsOf(code.active, i).length === 0);
  const misread = all.filter((i) => !silent.includes(i) && !readsBack(i));
  const faint = code.cue?.kind === "product" ? findFaint(code.active, code.cue, cues) : [];
  const named = (...found: Problem[]): Problem[] => found.filter((one) => one.patterns.length > 0);
  return {
    problems: named(
      blame(
        "silent",
        silent,
        "no neuron would fire, as when no bit is on, and silence cannot be recalled. " +
          "Leave out such patterns, or use another shape.",
      ),
      blame(
        "read-out",
        misread,
        `the read-out from ${points.cols} neurons cannot give every entry back. ` +
          "Use more neurons, or store fewer patterns.",
      ),
    ),
    warnings: named(
      blame(
        "faint",
        faint,
        "even a clean cue drives other neurons more than the pattern's own, so recall may fail. " +
          "Facets tell all patterns apart.",
      ),
    ),
  };
}

/** The patterns whose own neurons get, on average, less from their clean cue than k others do. */
function findFaint(active: SparseData, map: CueMap, cues: Matrix): number[] {
  const inputs = multiplyTransposed(standardize(cues, map), Matrix.from(map.weights)).toRows();
  return [...inputs.keys()].filter((pattern) => {
    const [input, own] = [inputs[pattern], neuronsOf(active, pattern)];
    const mean = own.reduce((sum, i) => sum + (input[i] + map.bias[i]) / own.length, 0);
    for (const i of own) input[i] = -Infinity;
    let rivals = 0;
    for (let i = 0; i < input.length; i++) if (input[i] + map.bias[i] >= mean) rivals++;
    return rivals >= own.length - 1;
  });
}
