import type { Matrix } from "@spikehedron/linalg";
import { SLAB, TILE } from "./wasm.js";

/** A relative difference that float32 cannot hold. */
const ROUNDING = 1e-10;

/**
 * The order in which the kernel keeps the neurons. If the rows of L repeat in layers, but for the
 * sign, then L z is worked out for the first layer only. The cube's opposite faces are two layers.
 */
export interface Tiling {
  /** The sign of each layer. */
  readonly signs: readonly number[];
  /** The neurons in a layer. */
  readonly height: number;
  /** A family is one tile from each layer. */
  readonly families: number;
  readonly familiesPerSlab: number;
  readonly slabs: number;
  /** The place of each neuron. */
  readonly places: Int32Array;
  /** The number of places, with the empty ones at the end of each layer. */
  readonly size: number;
}

export function findTiling(neurons: number, lefts: readonly Matrix[]): Tiling {
  const signs = findLayers(neurons, lefts);
  const layers = signs.length;
  const height = neurons / layers;
  const families = Math.ceil(height / TILE);
  const places = new Int32Array(neurons);
  for (let layer = 0; layer < layers; layer++) {
    for (let row = 0; row < height; row++) {
      const lane = row % TILE;
      places[layer * height + row] = (row - lane) * layers + layer * TILE + lane;
    }
  }
  const familiesPerSlab = Math.floor(SLAB / TILE / layers);
  const slabs = Math.ceil(families / familiesPerSlab);
  return {
    signs,
    height,
    families,
    familiesPerSlab,
    slabs,
    places,
    size: families * layers * TILE,
  };
}

function findLayers(neurons: number, lefts: readonly Matrix[]): number[] {
  const most = lefts.length > 0 ? Math.min(SLAB, neurons) / TILE : 1;
  for (let layers = Math.floor(most); layers > 1; layers--) {
    if (neurons % layers !== 0) continue;
    const signs = [1];
    while (signs.length < layers) {
      const sign = [1, -1].find((each) =>
        lefts.every((left) => repeats(left, layers, signs.length, each)),
      );
      if (!sign) break;
      signs.push(sign);
    }
    if (signs.length === layers) return signs;
  }
  return [1];
}

function repeats({ data }: Matrix, layers: number, layer: number, sign: number): boolean {
  const length = data.length / layers;
  for (let at = 0, from = layer * length; at < length; at++, from++) {
    if (data[from] !== sign * data[at]) return false;
  }
  return true;
}

/**
 * c, if every layer has the first one's columns of R, or where its sign is −1, c less those. On the
 * cube it has, since exactly one of two opposite neurons is active in each pattern.
 */
export function findPairSums(
  { signs, height }: Tiling,
  rights: readonly Matrix[],
): number[] | undefined {
  if (signs.length === 1) return undefined;
  const rows = rights.flatMap((right) => right.toRows());
  const opposite = signs.indexOf(-1) * height;
  const sums = rows.map((row) => (opposite < 0 ? 0 : row[0] + row[opposite]));
  const fits = (row: Float64Array, k: number): boolean => {
    const tolerance = ROUNDING * Math.hypot(...row.subarray(0, TILE));
    for (let layer = 1; layer < signs.length; layer++) {
      const [sign, sum] = [signs[layer], signs[layer] < 0 ? sums[k] : 0];
      for (let j = 0, at = layer * height; j < height; j++, at++) {
        if (Math.abs(sum + sign * row[j] - row[at]) > tolerance) return false;
      }
    }
    return true;
  };
  return rows.every(fits) ? sums : undefined;
}

/** Writes a number for each neuron, times `scale`, to its place. */
export function toPlaces(
  { places }: Tiling,
  values: Float64Array,
  target: Float32Array,
  scale = 1,
): void {
  for (let i = 0; i < places.length; i++) target[places[i]] = scale * values[i];
}

/** Reads a number for each neuron from its place. */
export function fromPlaces({ places }: Tiling, source: Float32Array | Uint32Array): Float64Array {
  const values = new Float64Array(places.length);
  for (let i = 0; i < places.length; i++) values[i] = source[places[i]];
  return values;
}
