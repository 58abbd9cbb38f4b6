// fast-png, which writes our pictures, misreads interlaced ones of under 8 bits, pads short data
// with zeros and inflates without a bound. So reading follows the PNG specification here.
import { inflate } from "../../bytes/decompress.js";
import { damaged } from "../../wording.js";
import { sampleAt } from "../pixels.js";

/** How a PNG lays out its samples. */
export interface PngLayout {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly channels: number;
  readonly interlaced: boolean;
}

/** Each pass as its first column and row, and its steps across and down. */
const ONE_PASS = [[0, 0, 1, 1]];
// prettier-ignore
const ADAM7 = [
  [0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2],
];

/** By filter type, what a byte is predicted to be from those to its left, above, and above left. */
const PREDICTORS: ((left: number, above: number, corner: number) => number)[] = [
  () => 0,
  (left) => left,
  (_, above) => above,
  (left, above) => (left + above) >> 1,
  (left, above, corner) => {
    const toLeft = Math.abs(above - corner);
    const toAbove = Math.abs(left - corner);
    const toCorner = Math.abs(left + above - 2 * corner);
    if (toLeft <= toAbove && toLeft <= toCorner) return left;
    return toAbove <= toCorner ? above : corner;
  },
];

/** The samples of a PNG's image data, row by row. */
export function pngSamples(compressed: Uint8Array, layout: PngLayout): Uint16Array {
  const { width, height, depth, channels } = layout;
  const passes = (layout.interlaced ? ADAM7 : ONE_PASS)
    .map(([left, top, across, down]) => {
      const [cols, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
      return {
        left,
        top,
        across,
        down,
        cols,
        rows,
        lineBytes: Math.ceil((cols * channels * depth) / 8),
      };
    })
    .filter(({ cols, rows }) => cols > 0 && rows > 0);
  const size = passes.reduce((sum, { rows, lineBytes }) => sum + rows * (1 + lineBytes), 0);
  const data = inflate(compressed, "zlib", size);
  if (!data) throw damaged("its pixels do not fit its size");

  const samples = new Uint16Array(width * height * channels);
  let offset = 0;
  for (const { left, top, across, down, cols, rows, lineBytes } of passes) {
    let previous: Uint8Array = new Uint8Array(lineBytes);
    for (let y = 0; y < rows; y++, offset += 1 + lineBytes) {
      const line = data.subarray(offset + 1, offset + 1 + lineBytes);
      unfilter(line, previous, data[offset], Math.ceil((channels * depth) / 8));
      for (let i = 0; i < cols * channels; i++) {
        const pixel = (top + y * down) * width + left + Math.floor(i / channels) * across;
        samples[pixel * channels + (i % channels)] = sampleAt(line, i, depth);
      }
      previous = line;
    }
  }
  return samples;
}

function unfilter(line: Uint8Array, previous: Uint8Array, filter: number, step: number): void {
  const predict = PREDICTORS[filter];
  if (!predict) throw damaged("a row has an unknown filter");
  for (let i = 0; i < line.length; i++) {
    line[i] +=
      i < step
        ? predict(0, previous[i], 0)
        : predict(line[i - step], previous[i], previous[i - step]);
  }
}
