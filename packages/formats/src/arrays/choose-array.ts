import { InputError } from "@spikehedron/linalg";
import { listed, quoted } from "../wording.js";
import { product, type Archive, type NdArray, type NumberArray } from "./nd-array.js";

const LABELS = /(^|\.)(labels?|names?|y)$/i;

/** The array that holds the patterns, and the labels that lie beside it. */
export interface Choice {
  readonly name?: string;
  readonly array: NdArray;
  readonly labels?: readonly string[];
}

/** Takes the array that is asked for, or the only one that can be meant. */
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
  const labelsName = names.find((other) => other !== name && LABELS.test(other));
  const labels = labelsName === undefined ? undefined : archive.get(labelsName)?.();
  return { name, array, labels: labels && asLabels(labels) };
}

function onlyCandidate(archive: Archive): string {
  if (archive.has("patterns") && !archive.has("cues")) return "patterns";
  const arrays = [...archive].map(([name, read]) => ({ name, array: read() }));
  const numeric = arrays.filter(
    ({ name, array }) => "data" in array && array.data.length > 1 && !LABELS.test(name),
  );
  if (numeric.length === 1) return numeric[0].name;
  const described = arrays.map(({ name, array }) =>
    "shape" in array ? `${quoted(name)} (${array.shape.join("×") || 1})` : quoted(name),
  );
  throw new InputError(`it holds several arrays: ${listed(described)}. Name one with --array.`);
}

function asLabels(array: NdArray): readonly string[] | undefined {
  if ("strings" in array) return array.strings;
  return "data" in array && isVector(array) ? Array.from(array.data, String) : undefined;
}

function isVector({ shape }: NumberArray): boolean {
  return shape.includes(product(shape));
}
