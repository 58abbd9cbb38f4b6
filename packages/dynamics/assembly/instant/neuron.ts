// Neurons on one side of a group get the same input, so only the one with the highest `own` can
// lead. A tournament tree keeps track of it: node k has the children 2k and 2k + 1, and the root is 1.
import {
  EXTRA_DRIVE,
  header,
  toDetails,
  groupAddress,
  layout,
  neurons,
  OPPOSITE_TOP,
  INVERSE_DRIVE,
  TOP,
  trees,
  UNEQUAL,
} from "./state";

/** 32 bytes. */
@unmanaged
class Neuron {
  /** Its initial charge, its resets and the rest of the sparse part of W. */
  own: f64;
  /** The addresses of its group's input and of its side's top. */
  input: usize;
  top: usize;
  tree: usize;
  leaf: u32;
  sign: f32;
  /** 0, or −∞ while it is muted. */
  mutePenalty: f32;
}

function neuronAt(index: i32): Neuron {
  return changetype<Neuron>(neurons + (index << 5));
}

/** Turns the bits of a float into an integer of the same order, and back. */
function ordered(bits: i32): i32 {
  return bits ^ ((bits >> 31) >>> 1);
}

/** Replays the matches on the way from a neuron's leaf to the root. Ties go to the lower index. */
function updateTree(index: i32, neuron: Neuron): void {
  const tree = neuron.tree;
  const value = <f32>neuron.own + neuron.mutePenalty;
  let key = ((<i64>ordered(reinterpret<i32>(value))) << 32) | (<i64>(<u32>~index));
  for (let node = neuron.leaf; node > 1; node >>= 1) {
    store<i64>(tree + (node << 3), key);
    const rival = load<i64>(tree + ((node ^ 1) << 3));
    key = select(key, rival, key > rival);
  }
  const total = neuron.sign * load<f32>(neuron.input + toDetails);
  store<f32>(neuron.top, reinterpret<f32>(ordered(<i32>(key >> 32))) + total);
  store<i32>(neuron.top + toDetails, ~(<i32>key));
}

export function add(index: i32, amount: f64): void {
  const neuron = neuronAt(index);
  neuron.own += amount;
  inline.always(updateTree(index, neuron));
}

/** The address of the input of a neuron's group. */
export function groupOf(index: i32): usize {
  return neuronAt(index).input;
}

/** Its leaf in its tree: from one to two times the number of neurons on its side of the group. */
export function leafOf(index: i32): u32 {
  return neuronAt(index).leaf;
}

export function charge(index: i32): f64 {
  const neuron = neuronAt(index);
  const input = <f64>load<f32>(neuron.input + toDetails) + <f64>load<f32>(neuron.input);
  return header.shared + neuron.own + <f64>neuron.sign * input;
}

export function mute(index: i32, isMuted: bool): void {
  const neuron = neuronAt(index);
  neuron.mutePenalty = isMuted ? -Infinity : 0;
  updateTree(index, neuron);
}

/** Places a neuron. A tree is right once all of its leaves have been placed. */
export function place(
  index: i32,
  group: i32,
  sign: f32,
  firstNode: i32,
  leaf: u32,
  own: f64,
  extraDrive: f32,
  inverseDrive: f32,
): void {
  const neuron = neuronAt(index);
  neuron.input = groupAddress(group);
  neuron.top = neuron.input + (sign > 0 ? TOP : OPPOSITE_TOP);
  neuron.tree = trees + (firstNode << 3);
  neuron.leaf = leaf;
  neuron.sign = sign;
  add(index, own);
  if (layout != UNEQUAL) return;
  store<f32>(neuron.input, extraDrive, EXTRA_DRIVE);
  store<f32>(neuron.input, inverseDrive, INVERSE_DRIVE);
}
