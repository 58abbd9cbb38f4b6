import { drawCells } from "../drawing/cells.js";
import { checkDomain, checkList, checkWhole, inputError } from "../data/checks.js";
import { extent } from "../data/extent.js";
import { element, fitText, text, textWidth } from "../drawing/markup.js";
import { createPicture, type Picture } from "../drawing/picture.js";
import { schemeColors, shade } from "../drawing/shade.js";
import { HEADING, LINE_HEIGHT, MUTED } from "../drawing/style.js";
import { flatten, type FlatTable, type Table } from "../data/table.js";

/** One row of an {@link imageGrid}. */
export interface ImageRow {
  /** One image per row of the table, its pixels row by row. NaN, an unknown pixel, is ocher. */
  readonly images: Table;
  /** The name on the left of the row. */
  readonly label?: string;
  /** A few words below each image. */
  readonly captions?: readonly string[];
}

/** The options of {@link imageGrid}. */
export interface ImageGridOptions {
  /** The height and width of every image, in its own pixels. */
  readonly imageShape: readonly [height: number, width: number];
  /** The values drawn as white and as black. Default: the least and the greatest. */
  readonly domain?: readonly [white: number, black: number];
  /** The width of the picture. Images shrink to fit it, and grow to 96 pixels at most. */
  readonly width?: number;
  /** One line above the images. */
  readonly title?: string;
}

const GAP = 5;
const MAX_COLUMNS = 64;

/**
 * Draws rows of up to 64 gray images, such as stored patterns above their cues.
 * @example
 * ```ts
 * import { imageGrid } from "@spikehedron/plots";
 *
 * const row = { label: "cues", images: [[1, -1, -1, 1], [1, 1, -1, -1]] };
 * console.log(imageGrid([row], { imageShape: [2, 2] }).svg.slice(0, 4)); // → <svg
 * ```
 */
export function imageGrid(rows: readonly ImageRow[], options: ImageGridOptions): Picture {
  const { imageShape, width = 720, title = "" } = options;
  const tables = checkRows(rows, imageShape);
  checkDomain("domain", options.domain);
  checkWhole("width", width, 100, 10_000);
  const domain = options.domain ?? extent(...tables.map(({ data }) => data));
  const colors = schemeColors("gray");

  const labels = rows.map(({ label = "" }) => fitText(label, width / 3));
  const left = Math.max(46, ...labels.map((label) => Math.ceil(textWidth(label)) + 10));
  const pitch = (width - left - 12 + GAP) / Math.max(1, ...tables.map((table) => table.rows));
  const gap = Math.min(GAP, pitch / 5);
  const zoom = Math.min((pitch - gap) / imageShape[1], 96 / Math.max(...imageShape));
  const size = { width: zoom * imageShape[1], height: zoom * imageShape[0] };
  const limit = { rows: 2 * size.height, cols: 2 * size.width };

  const body = [title && text(fitText(title, 0.85 * (width - left)), left, 10, HEADING)];
  let y = 8 + LINE_HEIGHT;
  for (const [row, table] of tables.entries()) {
    const { captions } = rows[row];
    body.push(text(labels[row], left - 6, y + size.height / 2, { "text-anchor": "end" }));
    for (let column = 0; column < table.rows; column++) {
      const box = { x: left + column * (size.width + gap), y, ...size };
      const image = { rows: imageShape[0], cols: imageShape[1], data: rowOf(table, column) };
      const caption = fitText(captions?.[column] ?? "", size.width + gap);
      body.push(
        drawCells(shade(image, domain, colors, limit), box),
        element("rect", { ...box, fill: "none", stroke: MUTED, "stroke-width": 0.6 }),
        caption && text(caption, box.x + size.width / 2, y + size.height + 9),
      );
    }
    y += size.height + GAP + (captions ? LINE_HEIGHT : 0);
  }
  return createPicture(width, Math.ceil(y), body.filter(Boolean).join("\n"), title);
}

function rowOf({ cols, data }: FlatTable, row: number): Float64Array {
  return Float64Array.from({ length: cols }, (_, j) => data[row * cols + j]);
}

function checkRows(rows: readonly ImageRow[], imageShape: readonly number[]): FlatTable[] {
  checkList("rows", rows);
  checkList("imageShape", imageShape, 2);
  imageShape.forEach((side, i) => checkWhole(`imageShape[${i}]`, side, 1, 100_000));
  return rows.map(({ images }, row) => {
    const table = flatten(`rows[${row}].images`, images);
    checkWhole(`The number of images in rows[${row}]`, table.rows, 0, MAX_COLUMNS);
    if (table.rows > 0 && table.cols !== imageShape[0] * imageShape[1]) {
      throw inputError(
        `rows[${row}].images have ${table.cols} pixels each, which is not ${imageShape.join("×")}. Check imageShape.`,
      );
    }
    return table;
  });
}
