import { palette } from "@spikehedron/plots";
import type { SweepPoint } from "../../sweep/grid/point.js";

/** A circuit, with the damage that it is meant to bear. */
export interface Contender {
  readonly name: string;
  /** Its name where there is little room. */
  readonly tick: string;
  readonly color: string;
  readonly point: Partial<SweepPoint>;
}

/** The membrane time constant that turns spikes per τ into Hz, in seconds. */
export const TAU = 0.02;
/** Patterns per face. */
export const LOAD = 0.1;
/** The share of a cue that is wrong, unless a panel varies it. */
export const FLIP = 0.1;

const SYNAPSES = { synapse: 0.25, synapseDelay: 0.1 };

export const ALL_AT_ONCE: Contender = {
  name: "all at once",
  tick: "all",
  color: palette[1],
  point: { ...SYNAPSES, copies: 8, dale: true, noise: 0.2, dead: 0.1 },
};

export const CONTENDERS: readonly Contender[] = [
  { name: "paper's cube", tick: "cube", color: palette[6], point: {} },
  { name: "rate twin", tick: "rate", color: palette[4], point: { engine: "rate" } },
  { name: "4 copies", tick: "×4", color: palette[5], point: { ...SYNAPSES, copies: 4 } },
  { name: "8 copies", tick: "×8", color: palette[0], point: { ...SYNAPSES, copies: 8 } },
  { name: "Dale's law", tick: "Dale", color: palette[2], point: { ...SYNAPSES, dale: true } },
  ALL_AT_ONCE,
];
