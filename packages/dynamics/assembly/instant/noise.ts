import { randomNormals } from "../random-normals";
import { blockBytes, blocks, blocksEnd, layout, ROW } from "./state";

/** Adds scale · ξ to each group. */
export function addNoise(scale: f32, seed: i32): void {
  const factor = f32x4.splat(scale);
  const stride = blockBytes(layout);
  let group = 0;
  for (let block = blocks, end = blocksEnd; block < end; block += stride) {
    for (let at = block; at < block + ROW; at += 16, group += 4) {
      const noise = f32x4.mul(factor, inline.always(randomNormals(seed, group)));
      v128.store(at, f32x4.add(v128.load(at), noise));
    }
  }
}
