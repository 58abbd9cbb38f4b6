import { InputError, Matrix, type MatrixLike } from "@spikehedron/linalg";
import { checkLength, checkNumber } from "@spikehedron/linalg/checks";
import { product } from "../arrays/nd-array.js";
import { limits } from "../limits.js";
import { plainConvention, type Convention } from "../patterns/convention.js";
import { pictureLayout } from "./picture-form.js";

/** How to write an animation. */
export interface AnimationOptions {
  /** The form that the frames came in. By default, a frame is one row of pixels. */
  readonly convention?: Convention;
  /** How long each frame is shown, in seconds. 0.25 by default. */
  readonly seconds?: number;
}

/** Pixels are enlarged by a whole factor, until the picture is at least this large. */
const LEAST = { side: 224, height: 32 };
const MAX_SIDE = 65_535;
/** The colors whose red, green and blue are each off or on. */
const PALETTE = [0x000000, 0xff0000, 0x00ff00, 0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff];

/** Frames of bits, one per row, as a GIF that repeats. Small pictures are enlarged. */
export async function writeAnimation(
  frames: MatrixLike,
  options: AnimationOptions = {},
): Promise<Uint8Array> {
  const states = Matrix.from(frames, "frames");
  const { convention: { dimensions, levels } = plainConvention(states.cols), seconds = 0.25 } =
    options;
  if (states.data.length === 0) throw new InputError("There are no frames to write.");
  checkLength("Each frame", states.row(0), product(dimensions));
  const delay = Math.round(100 * checkNumber("seconds", seconds, { min: 0.02, max: 600 }));

  const layout = pictureLayout(dimensions);
  const across = Math.ceil(LEAST.side / Math.max(layout.width, layout.height));
  const down = layout.height === 1 ? Math.max(across, LEAST.height) : across;
  const [width, height] = [layout.width * across, layout.height * down];
  if (Math.max(width, height) > MAX_SIDE || width * height * states.rows > 4 * limits.pixels) {
    throw new InputError(
      `An animation of ${states.rows} frames of ${width}×${height} pixels is too large. Write fewer frames, or npy.`,
    );
  }

  const colorOf = (state: Float64Array, pixel: number): number => {
    const isOn = (channel: number): number => {
      const at = pixel * layout.pixelStep + (channel % layout.channels) * layout.channelStep;
      return Number(state[at] > 0 !== Boolean(levels?.inverted));
    };
    return isOn(0) + 2 * isOn(1) + 4 * isOn(2);
  };
  const { GifWriter } = (await import("omggif")).default;
  // A pixel takes at most one code of 12 bits.
  const bytes = new Uint8Array(1024 + states.rows * (64 + 2 * width * height));
  const writer = new GifWriter(bytes, width, height, { palette: PALETTE, loop: 0 });
  for (const state of states.toRows()) {
    const pixels = Array.from({ length: width * height }, (_, at) => {
      const [y, x] = [Math.floor(at / width / down), Math.floor((at % width) / across)];
      return colorOf(state, y * layout.width + x);
    });
    writer.addFrame(0, 0, width, height, pixels, { delay });
  }
  return bytes.slice(0, writer.end());
}
