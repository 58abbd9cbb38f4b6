import type { Convention } from "../patterns/convention.js";

/** How the entries of a pattern lie in a picture. */
export interface PictureLayout {
  readonly height: number;
  readonly width: number;
  /** 1 for gray, 3 for red, green and blue, and 4 for those and alpha. */
  readonly channels: number;
  /** The entries from one pixel to the next. */
  readonly pixelStep: number;
  /** The entries from one channel of a pixel to the next. */
  readonly channelStep: number;
}

/**
 * Patterns of these dimensions as pictures. They are in color if their first or last axis of three
 * has 3 or 4 entries, and a flat pattern is one row of pixels.
 */
export function pictureLayout(dimensions: readonly number[]): PictureLayout {
  const colorAxis = [2, 0].find(
    (axis) => dimensions.length === 3 && [3, 4].includes(dimensions[axis]),
  );
  const channels = colorAxis === undefined ? 1 : dimensions[colorAxis];
  const height = dimensions.length > 1 ? dimensions[colorAxis === 0 ? 1 : 0] : 1;
  const width = dimensions.reduce((a, b) => a * b) / height / channels;
  const [pixelStep, channelStep] = colorAxis === 0 ? [1, height * width] : [channels, 1];
  return { height, width, channels, pixelStep, channelStep };
}

/** The channels and the units in which pictures are read as real values. */
export interface PictureForm extends Pick<PictureLayout, "channels"> {
  /** Whether the channels are the first axis of a pattern, rather than the last. */
  readonly isPlanar?: boolean;
  /** The values of black and white. */
  readonly range: NonNullable<Convention["range"]>;
}

/** The form of a memory's real values, if it has such. */
export function storedForm({ dimensions, range }: Convention): PictureForm | undefined {
  const { channels, channelStep } = pictureLayout(dimensions);
  return range && { channels, isPlanar: channelStep > 1, range };
}

/** The form that loses nothing of any of these, or undefined if they all have it already. */
export function richerForm(forms: readonly PictureForm[]): PictureForm | undefined {
  const channels = forms.reduce((most, form) => Math.max(most, form.channels), 1);
  const white = forms.reduce((most, { range }) => Math.max(most, range[1]), 0);
  const isShared = forms.every((form) => form.channels === channels && form.range[1] === white);
  return isShared ? undefined : { channels, range: [0, white] };
}
