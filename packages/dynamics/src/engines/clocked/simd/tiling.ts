import type { Matrix } from "@spikehedron/linalg";
import { SLAB, TILE } from "./wasm.js";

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
