import { InputError } from "@spikehedron/linalg";
import type { Projection } from "../../network/network.js";
import { isOnGrid } from "../grid.js";

const DEFAULT_STEP = 0.02;
/** A default step gets no finer than this, which takes 200 times as long as the usual one. */
const FINEST_DEFAULT = 1e-4;
/** Each step of a delay keeps its spikes. */
const MAX_DELAY_STEPS = 1e6;

/** The step that was requested, or else the longest up to `longest` that divides every delay. */
export function chooseStep(
  requested: number | undefined,
  projections: readonly Projection[],
  longest = Infinity,
): number {
  const delays = [...new Set(projections.map(({ delay }) => delay).filter((delay) => delay > 0))];
  const limit = Math.min(DEFAULT_STEP, Math.max(longest, FINEST_DEFAULT));
  const fitting = dividingStep(delays, limit);
  const dt = requested ?? fitting;
  if (dt === undefined || !divides(dt, delays)) {
    const listed = delays.map(short).join(" and ");
    throw new InputError(
      requested === undefined
        ? `No time step of at least ${FINEST_DEFAULT} divides the delay of ${listed}. Round each delay to a multiple of 0.01, or give a dt that divides it.`
        : `The delay of ${listed} is not a whole number of steps of dt = ${requested}. ${fitting ? "Leave dt open, or use" : "Use"} a dt that divides it.`,
      { code: "delay-off-grid" },
    );
  }
  const tooLong = delays.find((delay) => delay / dt > MAX_DELAY_STEPS);
  if (tooLong) {
    throw new InputError(
      `The delay of ${tooLong} is past the limit of ${MAX_DELAY_STEPS} steps of dt = ${short(dt)}. Use a shorter delay or a longer step.`,
      { code: "delay-off-grid" },
    );
  }
  return dt;
}

/** A number without the noise in its last digits. */
export function short(value: number): number {
  return Number(value.toPrecision(10));
}

function divides(dt: number, delays: readonly number[]): boolean {
  return delays.every((delay) => isOnGrid(delay, dt) && delay > dt / 2);
}

function dividingStep(delays: readonly number[], limit: number): number | undefined {
  // A step that also divides 0.1 puts the usual durations and samples on the grid.
  const round = search(0.1, delays, limit, limit / 2);
  return round ?? search(Math.min(...delays), delays, limit, FINEST_DEFAULT);
}

/** The longest whole fraction of `span` in a range that divides the delays. */
function search(
  span: number,
  delays: readonly number[],
  from: number,
  to: number,
): number | undefined {
  const first = Math.max(1, Math.ceil(short(span / from)));
  for (let parts = first; short(span / parts) >= to && parts <= first + MAX_DELAY_STEPS; parts++) {
    if (divides(span / parts, delays)) return span / parts;
  }
  return undefined;
}
