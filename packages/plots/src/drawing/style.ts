/** Arimo, which PNGs are drawn with, has the letter widths of Arial and Helvetica. */
export const FONT_FAMILY = "Arimo, Arial, Helvetica, sans-serif";
/** About 8 points when a figure of 720 pixels spans a page. */
export const FONT_SIZE = 11;
export const LINE_HEIGHT = 14;
export const HEADING = { "font-weight": "bold", "font-size": 12, "text-anchor": "start" };
export const INK = "#1a1a1a";
export const MUTED = "#b4b4b4";
export const GUIDE = "#707070";

/**
 * The colors that series take in turn: those of Okabe and Ito, which color-blind readers can tell
 * apart. Blue, vermilion, green, orange, purple, sky blue, black, yellow.
 */
export const palette: readonly string[] = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#e69f00",
  "#cc79a7",
  "#56b4e9",
  "#000000",
  "#f0e442",
];

/** The color of the series at `index`. */
export function colorAt(index: number): string {
  return palette[index % palette.length];
}
