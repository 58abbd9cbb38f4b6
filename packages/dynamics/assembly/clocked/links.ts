// The projection with at most two senders for each neuron, which looks up their spikes itself.
// Like the other hot loops, this one loads its constants from memory, since V8 would move any
// arithmetic that makes them into the loop.
import { INPUTS, layout, PRODUCTS, Route, route, run, TILE_BYTES } from "./layout";

/**
 * Writes the input of eight neurons in each step: their drive, their row of L z, and their links.
 * @param offset - Where they are in an array with one number per neuron.
 * @param lane - Where they are in their tile, plus the address of the thread's own memory.
 * @param sign - The address of their layer's sign.
 */
export function sumInputs(offset: usize, lane: usize, sign: usize): void {
  const links = route(0);
  const history = links.history;
  const pairs: usize = 2 * offset;
  const weights = layout().linkWeights + pairs;
  // The rates before time 0 come in as if the first sender fired in every step.
  let firstA = i32x4.splat(-1);
  let firstB = firstA;
  let secondA = i32x4.splat(0);
  let secondB = secondA;
  if (history) {
    const senders = layout().linkSenders + pairs;
    const first = load<usize>(senders);
    const second = load<usize>(senders, 32);
    if (first & second & 1) {
      firstA = v128.load(history + first - 1);
      firstB = v128.load(history + first - 1, 16);
      secondA = v128.load(history + second - 1);
      secondB = v128.load(history + second - 1, 16);
    } else {
      firstA = inline.always(gather(history, senders));
      firstB = inline.always(gather(history, senders + 16));
      secondA = inline.always(gather(history, senders + 32));
      secondB = inline.always(gather(history, senders + 48));
    }
  }
  let bit = i32x4.splat(1 << i32(links.bit));
  const from = history ? weights : links.past + offset;
  const charges = links.charges + offset;
  const drives = layout().drives + offset;
  const leak = v128.load32_splat(changetype<usize>(links), offsetof<Route>("leak"));
  const signs = v128.load32_splat(sign);
  let chargeA = v128.load(charges);
  let chargeB = v128.load(charges, 16);
  const end = lane + run().steps * TILE_BYTES;
  do {
    chargeA = f32x4.add(
      chargeA,
      f32x4.add(ifFired(firstA, bit, from), ifFired(secondA, bit, from + 32)),
    );
    chargeB = f32x4.add(
      chargeB,
      f32x4.add(ifFired(firstB, bit, from + 16), ifFired(secondB, bit, from + 48)),
    );
    const factoredA = f32x4.mul(signs, v128.load(lane, PRODUCTS));
    const factoredB = f32x4.mul(signs, v128.load(lane, PRODUCTS + 16));
    v128.store(lane, f32x4.add(f32x4.add(v128.load(drives), factoredA), chargeA), INPUTS);
    v128.store(lane, f32x4.add(f32x4.add(v128.load(drives, 16), factoredB), chargeB), INPUTS + 16);
    chargeA = f32x4.sub(chargeA, f32x4.mul(leak, chargeA));
    chargeB = f32x4.sub(chargeB, f32x4.mul(leak, chargeB));
    bit = i32x4.shr_u(bit, 1);
    lane += TILE_BYTES;
  } while (lane < end);
  v128.store(charges, chargeA);
  v128.store(charges, chargeB, 16);
}

/** The histories of four senders. */
function gather(history: usize, senders: usize): v128 {
  let words = v128.load32_zero(history + (load<usize>(senders) & ~1));
  words = v128.load32_lane(history + load<usize>(senders, 4), words, 1);
  words = v128.load32_lane(history + load<usize>(senders, 8), words, 2);
  return v128.load32_lane(history + load<usize>(senders, 12), words, 3);
}

/** The weights of the senders whose histories have the bit set. */
function ifFired(histories: v128, bit: v128, weights: usize): v128 {
  return v128.and(i32x4.eq(v128.and(histories, bit), bit), v128.load(weights));
}
