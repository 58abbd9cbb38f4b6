import {
  blockBytes,
  blocks,
  blocksEnd,
  GROUPED,
  layout,
  OPPOSITE_TOP,
  ROW,
  toDetails,
  TOP,
} from "./state";

/**
 * Moves each group's input into its total and its tops, but for what rounding would lose. Thousands
 * of small weights are thus added to a small number, where float32 keeps their digits.
 */
export function flushInputs(): void {
  for (let block = blocks; block < blocksEnd; block += blockBytes(layout)) {
    for (let at = block; at < block + ROW; at += 16) {
      const before = v128.load(at + toDetails);
      const after = f32x4.add(before, v128.load(at));
      const moved = f32x4.sub(after, before);
      v128.store(at + toDetails, after);
      v128.store(at, f32x4.sub(v128.load(at), moved));
      v128.store(at, f32x4.add(v128.load(at, TOP), moved), TOP);
      if (layout != GROUPED) continue;
      v128.store(at, f32x4.sub(v128.load(at, OPPOSITE_TOP), moved), OPPOSITE_TOP);
    }
  }
}
