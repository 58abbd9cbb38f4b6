import { InputError } from "@spikehedron/linalg";
import type { NumberArray } from "../arrays/nd-array.js";
import { checkLimit, limits } from "../limits.js";
import type { ReadContext } from "../patterns/read-context.js";
import type { Source } from "../patterns/gathering/source.js";
import { pictureLayout, type PictureForm } from "./picture-form.js";
import type { Pictures } from "./pixels.js";
import { parseSize, resize, resizeNote, type Size } from "./resize.js";
import { toGray } from "./to-gray.js";
import { finishValues, ownForm, toValues } from "./to-values.js";

/**
 * A file's pictures as one array of brightness, or of real values. Each is resized as soon as it is decoded, so a
 * folder of photos never lies in memory whole.
 */
export function fromPictures(format: string, pictures: Pictures, context: ReadContext): Source {
  const size = wantedSize(context);
  const notes = new Set(pictures.notes);
  const frames: NumberArray[] = [];
  const forms: PictureForm[] = [];
  const hasUnknowns = context.transparentUnknown && context.length !== undefined;
  let [pixelCount, isMeasured] = [0, false];
  for (const pixels of pictures.frames) {
    checkLimit(
      (pixelCount += Math.max(pixels.width * pixels.height, size ? size[0] * size[1] : 0)),
      limits.values,
      "values",
    );
    if (context.continuous && !pixels.measured) forms.push(context.form ?? ownForm(pixels));
    const form = forms.at(0);
    const taken = form ? toValues(pixels, form, hasUnknowns) : toGray(pixels, hasUnknowns);
    let { array } = taken;
    for (const note of taken.notes) notes.add(note);
    if (size && size.join() !== array.shape.slice(0, 2).join()) {
      const shape = [...size, ...array.shape.slice(2)];
      array = { ...array, shape, data: resize(array.data, array.shape, size) };
      notes.add(resizeNote(size));
    }
    if (form) array = finishValues(array, form);
    if (frames.length > 0 && frames[0].shape.join() !== array.shape.join()) {
      throw new InputError(`its pictures differ in size. ${resizeAdvice(frames[0].shape)}`);
    }
    checkLimit(frames.push(array), limits.patterns, "pictures or more");
    isMeasured ||= pixels.measured !== undefined;
  }
  // Measurements are thresholded as any array is, and there the first axis counts the patterns.
  if (isMeasured) return { format, array: stack(frames), notes: [...notes] };
  const array = frames.length === 1 && forms.length === 0 ? frames[0] : stack(frames);
  return { format, array, scale: "brightness", forms, notes: [...notes] };
}

/** The cure for pictures that are not all of this shape. */
export function resizeAdvice([height, width]: readonly number[]): string {
  return `Give them all one size, or add --resize WxH, as --resize ${width}x${height}.`;
}

function wantedSize({ resize: text, convention }: ReadContext): Size | undefined {
  if (text !== undefined) return parseSize(text);
  if (!convention?.resized || convention.dimensions.length < 2) return undefined;
  const { height, width } = pictureLayout(convention.dimensions);
  return [height, width];
}

function stack(frames: readonly NumberArray[]): NumberArray {
  const [{ shape, dtype, data: first }] = frames;
  const inBytes = frames.every(({ data }) => data instanceof Uint8ClampedArray);
  const data = new (inBytes ? Uint8Array : Float64Array)(frames.length * first.length);
  for (const [i, frame] of frames.entries()) data.set(frame.data, i * first.length);
  return { shape: [frames.length, ...shape], dtype, data };
}
