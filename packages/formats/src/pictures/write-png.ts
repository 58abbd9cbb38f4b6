import { InputError, type Matrix } from "@spikehedron/linalg";
import { limits } from "../limits.js";
import type { Convention } from "../patterns/convention.js";
import { pictureLayout } from "./picture-form.js";

/**
 * Patterns as a PNG, in color if they have a first or last axis of 3 or 4 channels. Several pictures
 * form a grid with gray lines between them; flat patterns are one per row. The labels go in the text
 * chunk `Labels`, as JSON.
 */
export async function writePng(
  values: Matrix,
  { dimensions, levels, range, dtype }: Convention,
  labels: readonly string[] | null,
): Promise<Uint8Array> {
  const isPicture = dimensions.length > 1;
  const layout = pictureLayout(dimensions);
  const { height: tileHeight, width: tileWidth, channels, pixelStep, channelStep } = layout;
  const gap = isPicture ? 1 : 0;
  const across = isPicture
    ? Math.min(values.rows, Math.max(10, Math.ceil(Math.sqrt(values.rows))))
    : 1;
  const width = across * (tileWidth + gap) - gap;
  const height = Math.ceil(values.rows / across) * (tileHeight + gap) - gap;
  if (width * height > 4 * limits.pixels) {
    throw new InputError(`A picture of ${width}×${height} pixels is too large. Write npy or CSV.`);
  }

  const [low, high] = range ?? [
    levels?.low ?? values.data.reduce((least, value) => Math.min(least, value), 0),
    levels?.high ?? values.data.reduce((most, value) => Math.max(most, value), 1),
  ];
  const depth = range && dtype === "uint16" ? 16 : 8;
  const white = 2 ** depth - 1;
  const data = new (depth === 16 ? Uint16Array : Uint8Array)(width * height * channels).map(
    (_, at) => (at % channels === 3 ? white : (white + 1) / 2),
  );
  for (const [i, row] of values.toRows().entries()) {
    const corner =
      Math.floor(i / across) * (tileHeight + gap) * width + (i % across) * (tileWidth + gap);
    for (let j = 0; j < tileHeight * tileWidth; j++) {
      const pixel = corner + Math.floor(j / tileWidth) * width + (j % tileWidth);
      for (let c = 0; c < channels; c++) {
        const share = (row[j * pixelStep + c * channelStep] - low) / (high - low);
        data[pixel * channels + c] = Math.round(white * Math.max(0, Math.min(1, share)));
      }
    }
  }
  const { encode } = await import("fast-png");
  return encode({
    width,
    height,
    data,
    channels,
    depth,
    text: labels ? { Labels: asciiJson(labels) } : {},
  });
}

// A text chunk holds only Latin-1.
function asciiJson(labels: readonly string[]): string {
  return JSON.stringify(labels).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
