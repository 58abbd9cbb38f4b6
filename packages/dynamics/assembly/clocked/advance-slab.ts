import { addExtras } from "./extras";
import { fetchRight, multiplyLeft, sumRight } from "./factors";
import { inspect } from "./inspect";
import { layout, LIST_BYTES, LIST_ENDS, LISTS, PRODUCTS, run, TILE_BYTES } from "./layout";
import { sumInputs } from "./links";
import { takeSteps } from "./membranes";

/** Takes a slab through the run. `own` is the address of the calling thread's own memory. */
export function advanceSlab(slab: usize, own: usize): void {
  const layers = layout().layers;
  const first = slab * layout().familiesPerSlab;
  const end = min(first + layout().familiesPerSlab, layout().families);
  const start = first * layers * TILE_BYTES;
  for (let step: usize = 0; step < run().steps; step++) {
    store<usize>(own + 4 * step, own + LISTS + step * LIST_BYTES, LIST_ENDS);
  }
  for (let family = first; family < end; family++) {
    multiplyLeft(family, own + PRODUCTS);
    for (let layer: usize = 0; layer < layers; layer++) {
      const tile = (family * layers + layer) * TILE_BYTES;
      advanceTile(tile, (tile - start) / 4, layout().signs + 4 * layer, own);
    }
  }
  sumRight(slab, start / 4, own);
  if (run().streak) inspect(start, end * layers * TILE_BYTES);
}

function advanceTile(tile: usize, index: usize, sign: usize, own: usize): void {
  for (let at: usize = 0; at < TILE_BYTES; at += 32) sumInputs(tile + at, own + at, sign);
  addExtras(tile, own);
  if (layout().outgrowsCache) fetchRight(tile, own);
  // Each call is compiled on its own, so the usual case does not pay for the other.
  for (let at: usize = 0; at < TILE_BYTES; at += 64) {
    if (run().holdsBack) inline.always(takeSteps(true, tile + at, own + at, index + at / 4, own));
    if (!run().holdsBack) inline.always(takeSteps(false, tile + at, own + at, index + at / 4, own));
  }
}
