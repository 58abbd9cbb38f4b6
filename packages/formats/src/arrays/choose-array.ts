import { InputError } from "@spikehedron/linalg";
import { listed, quoted } from "../wording.js";
import { findLabels, isLabels, type FoundLabels } from "./find-labels.js";
import { product, type Archive, type NdArray } from "./nd-array.js";
import { outlineOf } from "./outline-of.js";

/** The array that holds the patterns, and the labels that lie beside it. */
export interface Choice extends FoundLabels {
  readonly name?: string;
  readonly array: NdArray;
}

/** Takes the array that is asked for, or the only one that can be meant. No other is expanded. */
export function chooseArray(archive: Archive, wanted: string | undefined): Choice {
  const names = [...archive.keys()];
  if (names.length === 0) throw new InputError("it holds no arrays.");
  const name = wanted ?? (names.length === 1 ? names[0] : onlyCandidate(archive));
  const array = archive.get(name)?.();
  if (!array) {
    throw new InputError(
      `it has no array ${quoted(name)}. Give --array one of ${listed(names.map(quoted))}.`,
    );
  }
  return { name, array, ...("shape" in array && findLabels(archive, name, array.shape)) };
}

function onlyCandidate(archive: Archive): string {
  if (archive.has("patterns") && !archive.has("cues")) return "patterns";
  const arrays = [...archive].map(([name, array]) => ({ name, ...outlineOf(array) }));
  const numeric = arrays.filter(
    (array) =>
      array.kind === "numbers" &&
      (!array.shape || product(array.shape) > 1) &&
      !isLabels(array.name, array),
  );
  if (numeric.length === 1) return numeric[0].name;
  // In a long list, those that may be patterns come first.
  const shown = arrays.length > 8 ? new Set([...numeric, ...arrays]) : arrays;
  const described = [...shown].map(({ name, shape }) =>
    shape ? `${quoted(name)} (${shape.join("×") || 1})` : quoted(name),
  );
  throw new InputError(`it holds several arrays: ${listed(described)}. Name one with --array.`);
}
