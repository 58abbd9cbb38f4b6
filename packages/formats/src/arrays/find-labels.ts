import { quoted } from "../wording.js";
import { product, type Archive, type Outline } from "./nd-array.js";
import { outlineOf } from "./outline-of.js";

/** Names that mean labels, whatever the array holds. */
const PLAIN_NAME = /(^|[./])(labels?|names?|y)$/i;
const LABEL_WORD = /^(labels?|names?|y|targets?|class(es)?)$/;
const PATTERN_WORD = /^(x|data|patterns?|images?|imgs?|pictures?|inputs?|features?)$/;

/** The labels beside an array, or the reason why there are none. */
export interface FoundLabels {
  readonly labels?: readonly string[];
  /** The array that they were sought in. */
  readonly labelsName?: string;
  /** Why that array gave no labels. */
  readonly labelsFault?: string;
}

/** Whether an array is labels: `labels`, or a list with a name such as `y_train` or `testLabels`. */
export function isLabels(name: string, { shape }: Outline): boolean {
  return PLAIN_NAME.test(name) || (hasLabelWord(name) && shape !== undefined && isList(shape));
}

/** The labels of the array `name`: `y_train` for `x_train`, or else plain `labels`. */
export function findLabels(archive: Archive, name: string, shape: readonly number[]): FoundLabels {
  const others = [...archive.keys()].filter((other) => other !== name && hasLabelWord(other));
  const subject = wordsOf(name).filter((word) => !PATTERN_WORD.test(word));
  const own = others.filter((other) => subjectOf(other).every((word) => subject.includes(word)));
  // The labels of `train` are never those of `test`, unless the file has no others.
  const fallback = others.length === 1 && PLAIN_NAME.test(others[0]) ? others : [];
  const candidates = (own.length > 0 ? own : fallback)
    .sort(
      (a, b) =>
        subjectOf(b).length - subjectOf(a).length ||
        Number(PLAIN_NAME.test(b)) - Number(PLAIN_NAME.test(a)),
    )
    .flatMap((other) => {
      const read = archive.get(other);
      return read ? [{ other, read, ...outlineOf(read) }] : [];
    });
  const counts = [1, shape[0], shape.at(-1)];
  const found =
    candidates.find((it) => it.shape && isList(it.shape) && counts.includes(product(it.shape))) ??
    candidates[0];
  if (!found) return {};

  const labelsName = found.other;
  if (found.shape && !(isList(found.shape) && counts.includes(product(found.shape)))) {
    const size = found.shape.join("×");
    return { labelsName, labelsFault: `it has ${size} entries, not one for each pattern` };
  }
  const array = found.read();
  if ("refusal" in array) return { labelsName, labelsFault: array.refusal.replace(/\.$/, "") };
  return {
    labelsName,
    labels: "strings" in array ? array.strings : Array.from(array.data, String),
  };
}

/** What the summary says of the labels that were found, once the patterns are counted. */
export function describeLabels({ labelsName, labelsFault }: FoundLabels, used: boolean): string[] {
  if (labelsName === undefined) return [];
  if (used) return [`labels ${quoted(labelsName)}`];
  const fault = labelsFault ?? "it does not have one for each pattern";
  return [`no labels from ${quoted(labelsName)}, as ${fault}`];
}

function isList(shape: readonly number[]): boolean {
  return shape.filter((length) => length !== 1).length <= 1;
}

function hasLabelWord(name: string): boolean {
  return wordsOf(name.replace(/^.*[./]/s, "")).some((word) => LABEL_WORD.test(word));
}

/** What labels are of: `train` for `y_train`, and nothing for `labels`. */
function subjectOf(name: string): string[] {
  return wordsOf(name).filter((word) => !LABEL_WORD.test(word) && !PATTERN_WORD.test(word));
}

/** The words of `x_train`, `trainX`, `XTrain`, `Xtrain` or `train/x`. */
function wordsOf(name: string): string[] {
  const spaced = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/(?<![a-z])([xy])(?=train|test|val)/gi, "$1 ");
  return spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}
