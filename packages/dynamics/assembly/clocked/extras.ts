import { randomNormals } from "../random-normals";
import { INPUTS, layout, Route, route, Run, run, TILE_BYTES } from "./layout";

/** Adds the input that not every network has: varying and uniform input, noise and scattered spikes. */
export function addExtras(tile: usize, own: usize): void {
  const inputs = own + INPUTS;
  if (run().hasVarying) {
    for (let at: usize = 0; at < TILE_BYTES; at += 16)
      add(inputs + at, v128.load(layout().varying + tile + at));
  }
  if (layout().hasUniform) addUniform(inputs);
  if (run().noise > 0) addNoise(tile, inputs);
  for (let k: usize = 1; k <= layout().scattered; k++) addFiltered(route(k), tile, inputs);
}

function addUniform(inputs: usize): void {
  for (let step: usize = 0; step < run().steps; step++, inputs += TILE_BYTES) {
    const uniform = v128.load32_splat(layout().uniform + 4 * step);
    for (let at: usize = 0; at < TILE_BYTES; at += 16) add(inputs + at, uniform);
  }
}

function addNoise(tile: usize, inputs: usize): void {
  const noise = v128.load32_splat(changetype<usize>(run()), offsetof<Run>("noise"));
  for (let step: usize = 0; step < run().steps; step++, inputs += TILE_BYTES) {
    const seed = load<i32>(layout().seeds + 4 * step);
    for (let at: usize = 0; at < TILE_BYTES; at += 16) {
      add(inputs + at, f32x4.mul(noise, inline.always(randomNormals(seed, i32((tile + at) / 4)))));
    }
  }
}

/** Passes what has arrived through the synapses, for eight neurons at a time. */
function addFiltered(projection: Route, tile: usize, inputs: usize): void {
  const leak = v128.load32_splat(changetype<usize>(projection), offsetof<Route>("leak"));
  const first = tile + (projection.history ? projection.arrivals : projection.past);
  const stride: usize = projection.history ? 4 * layout().size : 0;
  const end = inputs + run().steps * TILE_BYTES;
  for (let at: usize = 0; at < TILE_BYTES; at += 32) {
    const charges = projection.charges + tile + at;
    let a = v128.load(charges);
    let b = v128.load(charges, 16);
    for (let to = inputs + at, from = first + at; to < end; to += TILE_BYTES, from += stride) {
      a = f32x4.add(a, v128.load(from));
      b = f32x4.add(b, v128.load(from, 16));
      add(to, a);
      add(to + 16, b);
      a = f32x4.sub(a, f32x4.mul(leak, a));
      b = f32x4.sub(b, f32x4.mul(leak, b));
    }
    v128.store(charges, a);
    v128.store(charges, b, 16);
  }
}

/** Adds to the four numbers at an address. */
function add(address: usize, amount: v128): void {
  v128.store(address, f32x4.add(v128.load(address), amount));
}
