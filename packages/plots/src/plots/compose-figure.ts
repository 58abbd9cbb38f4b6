import { checkList, checkWhole, inputError } from "../data/checks.js";
import { fitText, text } from "../drawing/markup.js";
import { createPicture, placePicture, type Picture } from "../drawing/picture.js";
import { HEADING } from "../drawing/style.js";

/** A picture as part of a figure. */
export interface Panel extends Picture {
  /** The letter in its top left corner. */
  readonly letter?: string;
}

/** The options of {@link composeFigure}. */
export interface ComposeOptions {
  /** A heading in bold, above the panels. */
  readonly title?: string;
  /** The space between rows, in pixels. Default: 0, since plots bring their own margins. */
  readonly gap?: number;
}

const LETTER = { ...HEADING, "font-size": 14 };

/**
 * Sets rows of pictures side by side, each at its own size. The result is a picture too, so a
 * column of panels can be one panel of a larger figure.
 */
export function composeFigure(
  rows: readonly (readonly Panel[])[],
  { title = "", gap = 0 }: ComposeOptions = {},
): Picture {
  checkList("rows", rows);
  const body: string[] = [];
  checkWhole("gap", gap, -100, 1000);
  let width = 0;
  let y = title ? 20 : 0;
  for (const [index, row] of rows.entries()) {
    checkList(`rows[${index}]`, row);
    let x = 0;
    for (const panel of row) {
      if (typeof panel?.svg !== "string") throw inputError(`rows[${index}] must hold pictures.`);
      body.push(placePicture(panel, x, y));
      if (panel.letter) body.push(text(panel.letter, x + 2, y + 10, LETTER));
      x += panel.width;
    }
    width = Math.max(width, x);
    y += Math.max(0, ...row.map(({ height }) => height)) + gap;
  }
  if (width === 0) throw inputError("A figure needs at least one panel.");
  if (title) body.push(text(fitText(title, 0.85 * (width - 46)), 46, 10, HEADING));
  return createPicture(width, y - gap, body.join("\n"), title);
}
