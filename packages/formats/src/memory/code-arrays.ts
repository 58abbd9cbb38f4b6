import type { Code, CueMap, Readout } from "@spikehedron/geometry";
import { InputError } from "@spikehedron/linalg";
import type { Arrays } from "../arrays/nd-array.js";
import { dense, scalar, sparse, text, vector } from "../arrays/to-arrays.js";
import type { Fields } from "./fields.js";

/** A shape's code: each pattern's neurons, and the weights from the cue and to the read-out. */
export function codeArrays({ active, cue, readout }: Code): Arrays {
  return {
    ...sparse("code", active),
    cue_kind: text(cue?.kind ?? ""),
    ...(cue && {
      cue_weights: dense(cue.weights),
      cue_bias: vector(cue.bias),
      cue_center: vector(cue.center),
      cue_scale: scalar(cue.scale),
    }),
    ...(readout && {
      readout_weights: dense(readout.weights),
      readout_resolution: scalar(readout.resolution),
    }),
  };
}

/** The code that {@link codeArrays} wrote. */
export function readCode(fields: Fields): Code {
  return { active: fields.sparse("code"), cue: readCueMap(fields), readout: readReadout(fields) };
}

function readCueMap(fields: Fields): CueMap | undefined {
  const kind = fields.text("cue_kind");
  if (kind === "") return undefined;
  if (kind !== "product" && kind !== "distance") {
    throw new InputError("cue_kind must be product, distance or empty.");
  }
  return {
    kind,
    weights: fields.dense("cue_weights"),
    bias: fields.vector("cue_bias"),
    center: fields.vector("cue_center"),
    scale: fields.scalar("cue_scale"),
  };
}

function readReadout(fields: Fields): Readout | undefined {
  if (!fields.has("readout_weights") && !fields.has("readout_resolution")) return undefined;
  return {
    weights: fields.dense("readout_weights"),
    resolution: fields.scalar("readout_resolution"),
  };
}
