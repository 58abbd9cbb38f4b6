import { addExtras } from "./extras";
import { fetchRight, multiplyLeft, sumRight } from "./factors";
import { inspect } from "./inspect";
import {
  layout,
  LIST_BYTES,
  LIST_ENDS,
  LISTS,
  MAX_STEPS,
  PRODUCTS,
  run,
  TILE,
  TILE_BYTES,
} from "./layout";
import { sumInputs } from "./links";
import { takeSteps } from "./membranes";

/** Takes a slab through the run. `own` is the address of the calling thread's own memory. */
export function advanceSlab(slab: usize, own: usize): void {
  const layers = layout().layers;
  const first = slab * layout().familiesPerSlab;
  const end = min(first + layout().familiesPerSlab, layout().families);

  const sharesRight = layout().pairSums !== 0;
  /** The slab's first column of R. */
  const firstColumn = first * TILE * (sharesRight ? 1 : layers);
  for (let list: usize = 0; list < 2 * MAX_STEPS; list++) {
    store<usize>(own + 4 * list, own + LISTS + list * LIST_BYTES, LIST_ENDS);
  }

  for (let family = first; family < end; family++) {
    multiplyLeft(family, own + PRODUCTS);
    for (let layer: usize = 0; layer < layers; layer++) {
      const tile = family * layers + layer;
      const column = TILE * (sharesRight ? family : tile);
      const sign = layout().signs + 4 * layer;
      const listEnds = own + LIST_ENDS + (sharesRight && load<f32>(sign) < 0 ? 4 * MAX_STEPS : 0);
      if (layout().outgrowsCache && (layer === 0 || !sharesRight)) fetchRight(column, own);
      advanceTile(tile * TILE_BYTES, sign, column - firstColumn, listEnds, own);
    }
  }
  sumRight(slab, firstColumn, own);
  if (run().streak) inspect(first * layers * TILE_BYTES, end * layers * TILE_BYTES);
}

function advanceTile(tile: usize, sign: usize, index: usize, listEnds: usize, own: usize): void {
  for (let at: usize = 0; at < TILE_BYTES; at += 32) sumInputs(tile + at, own + at, sign);
  addExtras(tile, own);

  // Each call is compiled on its own, so the usual case does not pay for the other.
  for (let at: usize = 0; at < TILE_BYTES; at += 64) {
    if (run().isRefractory)
      inline.always(takeSteps(true, tile + at, own + at, index + at / 4, listEnds));
    if (!run().isRefractory)
      inline.always(takeSteps(false, tile + at, own + at, index + at / 4, listEnds));
  }
}
