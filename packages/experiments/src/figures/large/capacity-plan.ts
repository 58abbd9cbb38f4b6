/** How much to measure at one size of network. */
export interface SizePlan {
  neurons: number;
  loads: readonly number[];
  /** The cues for each candidate reset, at each of the search's two levels of noise. */
  searchCues: number;
  /** The networks at each load, and the cues that they share at each level of noise. */
  networks: number;
  cues: number;
  /** The never-stored patterns at each load. */
  controls: number;
}

export const CAPACITY_RULES = ["optimized", "pseudoinverse"] as const;
export type CapacityRule = (typeof CAPACITY_RULES)[number];

/** The flips at which capacity is judged, beside clean cues. */
export const CAPACITY_FLIP = 0.02;

const LOADS = [0.05, 0.1, 0.2, 0.3, 0.35, 0.4, 0.45, 0.475, 0.5];
const FEW_LOADS = [0.1, 0.2, 0.3, 0.4, 0.45, 0.5];

/** A recall costs N², so large networks get fewer. They also vary less. */
export const FULL_PLAN: SizePlan[] = [
  { neurons: 400, loads: LOADS, searchCues: 10, networks: 10, cues: 30, controls: 20 },
  { neurons: 800, loads: LOADS, searchCues: 5, networks: 4, cues: 16, controls: 8 },
  { neurons: 1600, loads: FEW_LOADS, searchCues: 3, networks: 2, cues: 10, controls: 4 },
];

export const QUICK_PLAN: SizePlan[] = [
  { neurons: 200, loads: FEW_LOADS, searchCues: 4, networks: 2, cues: 10, controls: 6 },
  { neurons: 400, loads: [0.1, 0.3, 0.45], searchCues: 2, networks: 2, cues: 6, controls: 4 },
];

/**
 * Shares of flips at these multiples of where the basins roughly end. It only spares the cues that
 * would all pass or all fail: a basin that lay beyond them would be reported as "above-range".
 */
export function flipsNearEdge(load: number, multiples: number[]): number[] {
  const edge = 0.6 * (1 - Math.sqrt(2 * load)) - 0.01;
  // Steps of 1/200 are whole bits from N = 400 up.
  return [...new Set(multiples.map((times) => Math.max(1, Math.round(200 * times * edge)) / 200))];
}

/** The reset at a place from 0 to 1 in the cube's window: 1 to 2, less p/K for the pseudoinverse. */
export function resetAt(rule: CapacityRule, load: number, place: number): number {
  return Number((1 + place - (rule === "pseudoinverse" ? 2 * load : 0)).toFixed(3));
}
