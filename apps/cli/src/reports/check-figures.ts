import type { Report } from "@spikehedron/memory";
import { counted, type Fields } from "../terminal/wording.js";
import { formatResidual, formatSample, formatWindow } from "./describe-memory.js";

/** The figures that a check found. */
export function figuresOf({ neurons, dimensions, capacity, window, residuals }: Report): Fields {
  return {
    neurons,
    dimensions,
    capacity: capacity === null ? null : `at most ${counted(capacity, "pattern")} (an upper bound)`,
    "stable resets": window && formatWindow(window),
    "low end": window && formatSample(window),
    "largest residual": residuals && formatResidual(residuals.reduce((a, b) => Math.max(a, b))),
  };
}
