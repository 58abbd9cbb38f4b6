import { cube, overCapacity, place } from "@spikehedron/geometry";
import type { OnProgress, Placement, Problem, Shape } from "@spikehedron/geometry";
import { learn, ruleFromName, type Learned, type Rule, type Teacher } from "@spikehedron/learning";
import { InputError, type Matrix } from "@spikehedron/linalg";
import type { Circuit } from "../../circuits/circuit.js";
import { createCircuit, type CircuitOptions } from "../../circuits/create-circuit.js";
import { instant } from "../../circuits/instant.js";
import { checkSize } from "./check-size.js";
import { present } from "./present.js";

/** What decides a network before any simulation. */
export interface CheckOptions {
  /** The cube by default, and `"auto"` for real values: see {@link WithAuto}. */
  readonly shape?: Shape;
  /** By default the shape's own: clipped on the orthant and the sparse shape, else optimized. */
  readonly rule?: Rule;
  /**
   * Keeps the patterns' real values, of any scale and offset, on facets or the sparse shape.
   * Distances are Euclidean, so the entries should share one unit.
   */
  readonly continuous?: boolean;
  /** For pairs, the entries of a key. The shape is then chosen on cues that hold only a key. */
  readonly keyLength?: number;
  /** Hears of the progress of long steps, also those of `add`, `forget` and `repair`. */
  readonly onProgress?: OnProgress;
  /** For random faces, and the cues that tune the reset. 0 by default. */
  readonly seed?: number;
}

// The circuit is the paper's, unless one of these options is given.
export interface CheckOptions extends CircuitOptions {
  /** A circuit of your own, in place of the options that choose a built-in one. */
  readonly circuit?: Circuit;
}

/**
 * Options whose shape may be `"auto"`. That tries the built-in shapes on seeded noisy cues, and
 * takes the most distributed code that recalls them well.
 */
export type WithAuto<Options> = Omit<Options, "shape"> & {
  /** A shape, or `"auto"` to choose one from the patterns. */
  readonly shape?: Shape | "auto";
};

/** Options of {@link design}. */
export interface DesignOptions extends CheckOptions {
  readonly force?: boolean;
  readonly dead?: readonly number[];
  readonly earlier?: Teacher["earlier"];
}

/** Patterns placed and learned, as far as their problems allowed. */
export interface Design {
  readonly shape: Shape;
  readonly rule: Rule;
  readonly circuit: Circuit;
  readonly problems: readonly Problem[];
  readonly placement?: Placement;
  readonly learned?: Learned;
}

/** Patterns → shape → rule. It stops at the first step that fails, unless forced. */
export async function design(patterns: Matrix, options: DesignOptions): Promise<Design> {
  const { seed, dead, onProgress, earlier } = options;
  const { shape, rule } = shapeAndRule(options);
  const circuit = chooseCircuit(options);
  const choices = { shape, rule, circuit };
  const goesOn = options.force || rule.bestEffort;
  const excess = goesOn ? [] : overCapacity(shape, patterns);
  if (excess.length > 0) return { ...choices, problems: excess };
  checkSize(shape, circuit, patterns);
  onProgress?.({ step: `placing the patterns on the shape ${shape.name}`, done: 0, total: 1 });
  const placement = await place(shape, patterns, { seed, dead, onProgress });
  if (placement.problems.length > 0 && !goesOn) {
    return { ...choices, placement, problems: placement.problems };
  }
  const refusal = circuit.refuses?.(placement);
  if (refusal !== undefined) {
    const message = `The circuit ${circuit.name} cannot work on the shape ${shape.name}: ${refusal}`;
    return { ...choices, placement, problems: [{ code: "circuit", message, patterns: [] }] };
  }
  onProgress?.({ step: `learning the weights of the shape ${shape.name}`, done: 0, total: 1 });
  const learned = await learn(placement, rule, { present, seed: seed ?? 0, onProgress, earlier });
  return { ...choices, placement, learned, problems: learned.problems };
}

function chooseCircuit({ circuit, ...options }: CheckOptions): Circuit {
  const builtIn = createCircuit(options);
  if (circuit === undefined) return builtIn;
  if (typeof circuit?.wire !== "function" || typeof circuit.candidates !== "function") {
    throw new InputError(
      "circuit must have the methods candidates and wire, as createCircuit() gives.",
    );
  }
  if (builtIn === instant) return circuit;
  const others = Object.keys(builtIn.options).join(" or ");
  throw new InputError(`circuit cannot go with ${others}. Leave out one or the other.`);
}

function shapeAndRule(options: DesignOptions): Pick<Design, "shape" | "rule"> {
  const { shape = cube(), rule, continuous = false } = options;
  for (const [name, value] of Object.entries({ shape, rule })) {
    if (value !== undefined && (typeof value !== "object" || value === null)) {
      const cure = `To choose one by its name, use ${name}FromName.`;
      throw new InputError(`${name} must be a ${name} object, but is ${String(value)}. ${cure}`);
    }
  }
  if (typeof continuous !== "boolean") {
    throw new InputError("continuous must be true or false.", { parameter: "continuous" });
  }
  const fitting = continuous ? shape.continuous?.() : shape;
  if (fitting) return { shape: fitting, rule: rule ?? ruleFromName(fitting.rule ?? "optimized") };
  throw new InputError(`shape ${shape.name} cannot hold real values. Use auto, sparse or facets.`, {
    parameter: "shape",
  });
}
