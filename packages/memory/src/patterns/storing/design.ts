import { cube, overCapacity, place } from "@spikehedron/geometry";
import type { Placement, Problem, Shape } from "@spikehedron/geometry";
import { learn, optimized, type Learned, type Rule } from "@spikehedron/learning";
import { InputError, type Matrix } from "@spikehedron/linalg";
import type { Circuit } from "../../circuits/circuit.js";
import { createCircuit, type CircuitOptions } from "../../circuits/create-circuit.js";
import { instant } from "../../circuits/instant.js";
import { checkSize } from "./check-size.js";

/** What decides a network before any simulation. */
export interface CheckOptions {
  /** The cube by default. */
  readonly shape?: Shape;
  /** The optimized rule by default. */
  readonly rule?: Rule;
  /** For random faces, and the cues that tune the reset. 0 by default. */
  readonly seed?: number;
}

/** The circuit: the paper's, unless one of these options is given. */
export interface CheckOptions extends CircuitOptions {
  /** A circuit of your own, in place of the options that choose a built-in one. */
  readonly circuit?: Circuit;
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
export async function design(
  patterns: Matrix,
  options: CheckOptions & { readonly force?: boolean; readonly dead?: readonly number[] },
): Promise<Design> {
  const { shape = cube(), rule = optimized(), seed, dead } = options;
  for (const [name, value] of Object.entries({ shape, rule })) {
    if (typeof value !== "object" || value === null) {
      const cure = `To choose one by its name, use ${name}FromName.`;
      throw new InputError(`${name} must be a ${name} object, but is ${String(value)}. ${cure}`);
    }
  }
  const circuit = chooseCircuit(options);
  const choices = { shape, rule, circuit };
  const goesOn = options.force || rule.bestEffort;
  const excess = goesOn ? [] : overCapacity(shape, patterns);
  if (excess.length > 0) return { ...choices, problems: excess };
  checkSize(shape, circuit, patterns);
  const placement = await place(shape, patterns, { seed, dead });
  if (placement.problems.length > 0 && !goesOn) {
    return { ...choices, placement, problems: placement.problems };
  }
  const refusal = circuit.refuses?.(placement);
  if (refusal !== undefined) {
    const message = `The circuit ${circuit.name} cannot work on the shape ${shape.name}: ${refusal}`;
    return { ...choices, placement, problems: [{ code: "circuit", message, patterns: [] }] };
  }
  const learned = await learn(placement, rule);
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
