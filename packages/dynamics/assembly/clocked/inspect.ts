import { layout, route, Run, run } from "./layout";

/** Smaller charges are set to 0, since processors are slow on those that underflow. */
const NEGLIGIBLE: f32 = 1e-20;

/** Looks for neurons that fire too fast between two byte offsets, and drops their tiny charges. */
export function inspect(from: usize, to: usize): void {
  const history = run().historyAfter;
  const streak = v128.load32_splat(changetype<usize>(run()), offsetof<Run>("streak"));
  let saturated = i32x4.splat(0);
  for (let at = from; at < to; at += 16) {
    saturated = v128.or(saturated, i32x4.eq(v128.and(v128.load(history + at), streak), streak));
  }
  if (v128.any_true(saturated)) run().isSaturated = 1;
  for (let k: usize = 0; k <= layout().scattered; k++) {
    const charges = route(k).charges;
    for (let at = charges + from; at < charges + to; at += 16) {
      const charge = v128.load(at);
      v128.store(at, v128.andnot(charge, f32x4.lt(f32x4.abs(charge), f32x4.splat(NEGLIGIBLE))));
    }
  }
}
