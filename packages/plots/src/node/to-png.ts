import { createRequire } from "node:module";
import { inputError } from "../data/checks.js";
import type { Picture } from "../drawing/picture.js";

/** The options of {@link toPng}. */
export interface PngOptions {
  /** Pixels of the PNG for each pixel of the picture. Default: 2; 3.125 gives 300 dots per inch. */
  readonly scale?: number;
}

const FONTS = ["400Regular/Arimo_400Regular.ttf", "700Bold/Arimo_700Bold.ttf"];
/** Arimo has Latin, Greek, Cyrillic, Hebrew and the common signs. */
const BEYOND_ARIMO = /[^\n -\u052f\u1d00-\u20be←-↓−≈≤≥]/;
const MAX_PIXELS = 100e6;

/**
 * Renders a picture as the bytes of a PNG file. The font comes with the package, so the result is
 * the same on every machine; the system's fonts serve only for scripts that it lacks.
 * @example
 * ```ts
 * import { curvePlot } from "@spikehedron/plots";
 * import { toPng } from "@spikehedron/plots/node";
 *
 * const bytes = await toPng(curvePlot([{ x: [0, 1], y: [0, 1] }]));
 * console.log(String.fromCharCode(...bytes.subarray(1, 4))); // → PNG
 * ```
 */
export async function toPng(picture: Picture, { scale = 2 }: PngOptions = {}): Promise<Uint8Array> {
  const [width, height] = [scale * picture.width, scale * picture.height];
  if (!(Math.min(width, height) >= 1 && width * height <= MAX_PIXELS)) {
    throw inputError(`scale must give a PNG of 1 to 100 million pixels, but is ${scale}.`);
  }
  const { renderAsync } = await import("@resvg/resvg-js").catch(() => {
    throw inputError(
      "A PNG needs the native package @resvg/resvg-js, which this installation cannot load. " +
        "Write an SVG instead, or install spikehedron with npm.",
    );
  });
  const require = createRequire(import.meta.url);
  const image = await renderAsync(picture.svg, {
    fitTo: { mode: "zoom", value: scale },
    font: {
      fontFiles: FONTS.map((file) => require.resolve(`@expo-google-fonts/arimo/${file}`)),
      defaultFontFamily: "Arimo",
      loadSystemFonts: BEYOND_ARIMO.test(picture.svg),
    },
    logLevel: "off",
  });
  return image.asPng();
}
