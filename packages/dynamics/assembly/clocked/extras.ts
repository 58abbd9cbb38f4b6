import { randomNormals } from "../random-normals";
import { EXTRAS, layout, NEGLIGIBLE, Route, route, run, TILE_BYTES } from "./layout";

/** Writes, for each step, the input to a tile from noise, varying input and scattered spikes. */
export function collectExtras(tile: usize, own: usize): void {
  const noise = f32x4.splat(run().noise);
  const hasNoise = run().noise > 0;
  const varying = run().hasVarying ? layout().varying + tile : 0;
  for (let step: usize = 0; step < run().steps; step++) {
    const seed = load<i32>(layout().seeds + 4 * step);
    const extras = own + EXTRAS + step * TILE_BYTES;
    for (let at: usize = 0; at < TILE_BYTES; at += 16) {
      let extra = varying ? v128.load(varying + at) : f32x4.splat(0);
      if (hasNoise)
        extra = f32x4.add(
          extra,
          f32x4.mul(noise, inline.always(randomNormals(seed, i32(tile + at) >>> 2))),
        );
      v128.store(extras + at, extra);
    }
  }
  for (let k: usize = 1; k <= layout().scattered; k++) addFiltered(route(k), tile, own + EXTRAS);
}

/** Passes what has arrived through the synapses. */
function addFiltered(projection: Route, tile: usize, extras: usize): void {
  const charges = projection.charges + tile;
  const leak = f32x4.splat(projection.leak);
  const negligible = f32x4.splat(NEGLIGIBLE);
  for (let step: usize = 0; step < run().steps; step++, extras += TILE_BYTES) {
    const arrivals =
      tile +
      (projection.history ? projection.arrivals + 4 * step * layout().size : projection.past);
    for (let at: usize = 0; at < TILE_BYTES; at += 16) {
      const sum = f32x4.add(v128.load(charges + at), v128.load(arrivals + at));
      const charge = v128.andnot(sum, f32x4.lt(f32x4.abs(sum), negligible));
      v128.store(extras + at, f32x4.add(v128.load(extras + at), charge));
      v128.store(charges + at, f32x4.sub(charge, f32x4.mul(leak, charge)));
    }
  }
}
