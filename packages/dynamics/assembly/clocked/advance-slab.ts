import { collectExtras } from "./extras";
import { multiplyLeft, sumRight } from "./factors";
import { layout, LIST_BYTES, LIST_ENDS, LISTS, PRODUCTS, run, TILE_BYTES } from "./layout";
import { advanceTile } from "./advance-tile";

/** Takes a slab through the run. `own` is the address of the calling thread's own memory. */
export function advanceSlab(slab: usize, own: usize): void {
  const layers = layout().layers;
  const first = slab * layout().familiesPerSlab;
  const end = min(first + layout().familiesPerSlab, layout().families);
  const slabStart = first * layers * TILE_BYTES;
  for (let step: usize = 0; step < run().steps; step++) {
    store<usize>(own + LIST_ENDS + 4 * step, own + LISTS + step * LIST_BYTES);
  }
  for (let family = first; family < end; family++) {
    multiplyLeft(family, own + PRODUCTS);
    for (let layer: usize = 0; layer < layers; layer++) {
      const tile = (family * layers + layer) * TILE_BYTES;
      if (run().hasExtras) collectExtras(tile, own);
      advanceTile(tile, (tile - slabStart) / 4, load<f32>(layout().signs + 4 * layer), own);
    }
  }
  sumRight(slab, slabStart / 4, own);
}
