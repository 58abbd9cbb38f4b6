import { online, ruleFromName } from "@spikehedron/learning";
import { InputError } from "@spikehedron/linalg";
import { checkNumber, type NumberRange } from "@spikehedron/linalg/checks";
import { circuitOf, usualSynapse } from "./circuit-of.js";
import type { SweepGrid, SweepProtocol, SweepSettings } from "./grid.js";
import { defaultRule, OWN_RULE, type NamedShapes } from "./named-shapes.js";
import { combinations, patternCount, trialCount } from "../plan.js";
import { AXES, CIRCUIT_AXES, type Axis, type SweepPoint } from "./point.js";

/** A sweep holds all of its rows in memory. */
const MAX_TRIALS = 1_000_000;
const MAX_PATTERNS = 8192;

/** Nothing that a spreadsheet would take for a formula, or CSV would have to quote. */
const PLAIN_NAME = /^[\p{L}\p{N}_.][\p{L}\p{N}_.:-]*$/u;

type Check<Value> = (name: string, value: unknown) => Value;

const number =
  (range: NumberRange): Check<number> =>
  (name, value) =>
    checkNumber(name, value, range) + 0; // −0 becomes 0
const numberOrAuto =
  (range: NumberRange): Check<number | "auto"> =>
  (name, value) =>
    value === "auto" ? value : number(range)(`${name}, unless it is "auto",`, value);
const plainName: Check<string> = (name, value) => {
  if (typeof value === "string" && PLAIN_NAME.test(value)) return value;
  throw new InputError(`${name} must be a name, but is ${JSON.stringify(value)}.`);
};
const oneOf =
  <const Value>(...values: Value[]): Check<Value> =>
  (name, value) => {
    if (values.includes(value as Value)) return value as Value;
    throw new InputError(
      `${name} must be ${values.join(" or ")}, but is ${JSON.stringify(value)}.`,
    );
  };
const share = number({ min: 0, max: 1 });
const amount = number({ min: 0 });

/** The default of each axis, and the check of its values. */
const RULES: { [A in Axis]: [Required<SweepPoint>[A], Check<Required<SweepPoint>[A]>] } = {
  rule: [
    OWN_RULE,
    (name, value) => (value === OWN_RULE ? value : ruleFromName(plainName(name, value)).name),
  ],
  shape: ["cube", plainName],
  neurons: [400, number({ min: 2, integer: true })],
  load: [0.1, number({ above: 0 })],
  reset: ["auto", numberOrAuto({ min: -1e3, max: 1e3 })],
  rate: ["auto", numberOrAuto({ above: 0, max: 1e4 })],
  epochs: [0, number({ min: 0, max: 1000, integer: true })],
  synapse: [0, amount],
  synapseDelay: [0, amount],
  copies: [1, number({ min: 1, integer: true })],
  dale: [false, oneOf(false, true)],
  flip: [0.1, share],
  erase: [0, share],
  noise: [0, amount],
  refractory: [0, amount],
  delay: [0, amount],
  failure: [0, share],
  weightNoise: [0, amount],
  weightBits: [0, number({ min: 0, max: 52, integer: true })],
  dead: [0, share],
  deadAt: [0, amount],
  engine: ["spikes", oneOf("spikes", "rate")],
};

/** Checks a grid, and spells it the one way that all equal grids are spelled. */
export function checkGrid(grid: SweepGrid, shapes: NamedShapes = {}): SweepSettings {
  if (typeof grid !== "object" || grid === null || Array.isArray(grid)) {
    throw new InputError("A sweep's grid must be an object, such as { load: [0.1, 0.2] }.");
  }
  const axes = Object.fromEntries(AXES.map((axis) => [axis, checkAxis(axis, grid[axis])]));
  if (grid.rule === undefined) axes.rule = [defaultRule(axes.shape.map(String), shapes)];
  if (grid.synapse === undefined) axes.synapse = [usualSynapse(axes)];
  if (grid.epochs === undefined && axes.rule.includes("online"))
    axes.epochs = [online().options?.epochs];
  const settings = { ...axes, ...checkProtocol(grid) } as SweepSettings;
  const unknown = Object.keys(grid).find((name) => !Object.hasOwn(settings, name));
  if (unknown !== undefined) {
    const known = Object.keys(settings)
      .map((name) => `"${name}"`)
      .join(", ");
    throw new InputError(`A sweep has no setting ${JSON.stringify(unknown)}. It has: ${known}.`);
  }
  checkExtremes(settings);
  return settings;
}

function checkAxis(axis: Axis, given: unknown): unknown[] {
  const [fallback, check] = RULES[axis];
  const values: unknown[] = given === undefined ? [fallback] : [given].flat();
  if (values.length === 0) throw new InputError(`${axis} must have at least one value.`);
  const distinct = [...new Set(values.map((value) => check(axis, value)))];
  return [
    ...distinct.filter((value) => typeof value === "number").sort((a, b) => a - b),
    ...distinct.filter((value) => typeof value !== "number").sort(),
  ];
}

function checkProtocol(grid: SweepGrid): SweepProtocol {
  const { trials = 20, controls = trials, duration = null, force = false, seed = 0 } = grid;
  checkNumber("trials", trials, { min: 1, integer: true });
  const { networks = Math.min(trials, 4) } = grid;
  if (checkNumber("networks", networks, { min: 1, integer: true }) > trials) {
    throw new InputError(`${networks} networks cannot share ${trials} trials. Raise trials.`);
  }
  checkNumber("controls", controls, { min: 0, integer: true });
  if (duration !== null) checkNumber("duration", duration, { above: 0 });
  if (typeof force !== "boolean")
    throw new InputError("force must be true or false.", { parameter: "force" });
  checkNumber("seed", seed, { min: 0, max: Number.MAX_SAFE_INTEGER, integer: true });
  return { trials, networks, controls, duration, force, seed };
}

function checkExtremes(settings: SweepSettings): void {
  const [flip, erase, neurons, load] = (["flip", "erase", "neurons", "load"] as const).map(
    (axis) => settings[axis][settings[axis].length - 1],
  );
  if (flip + erase > 1) {
    throw new InputError(`flip ${flip} and erase ${erase} add up to more than 1. Lower one.`);
  }
  const isOnline = settings.rule.includes("online");
  if (settings.epochs?.some((epochs) => Boolean(epochs) !== isOnline)) {
    const need = isOnline ? "must be at least 1 for" : "needs";
    throw new InputError(`epochs ${need} the online rule.`, { parameter: "epochs" });
  }
  const ofSpikes = (["refractory", "failure"] as const).find((axis) =>
    settings[axis].some(Boolean),
  );
  if (ofSpikes && settings.engine?.includes("rate")) {
    throw new InputError(
      `${ofSpikes} acts on single spikes, so it cannot go with rates. Run it in a sweep of its own.`,
      { parameter: ofSpikes },
    );
  }
  for (const point of combinations(settings, CIRCUIT_AXES)) {
    checkNumber("neurons", neurons, { min: 2, max: circuitOf(point).maxFaces, integer: true });
  }
  const patterns = patternCount({ neurons, load });
  if (patterns > MAX_PATTERNS) {
    throw new InputError(
      `A load of ${load} on ${neurons} neurons is ${patterns} patterns, and the limit is ` +
        `${MAX_PATTERNS}. Lower the load, which counts patterns per neuron.`,
    );
  }
  const count = trialCount(settings);
  if (count > MAX_TRIALS) {
    throw new InputError(
      `This grid has ${count} trials with its controls, and the limit is ${MAX_TRIALS}. ` +
        "Split it into several sweeps.",
    );
  }
}
