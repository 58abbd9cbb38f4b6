import { encode } from "fast-png";
import { element, round, type Box } from "./markup.js";

export type Rgb = readonly [number, number, number];

/** A grid of colored cells: each entry, row by row from the top, is an index into `colors`. */
export interface Cells {
  rows: number;
  cols: number;
  levels: Uint8Array;
  colors: readonly Rgb[];
}

/** Past this many runs of one color, a bitmap is smaller than outlines. */
const MAX_RUNS = 1500;

/** Fills `box` with the cells: as outlines, which stay sharp in any viewer, if they are few. */
export function drawCells(cells: Cells, box: Box): string {
  return outlines(cells, box) ?? bitmap(cells, box);
}

function outlines({ rows, cols, levels, colors }: Cells, box: Box): string | undefined {
  const paths = new Map<number, string>();
  let runs = 0;
  for (let i = 0; i < rows; i++) {
    for (let start = 0, end = 1; start < cols; start = end++) {
      const level = levels[i * cols + start];
      while (end < cols && levels[i * cols + end] === level) end++;
      if (++runs > MAX_RUNS) return undefined;
      paths.set(level, `${paths.get(level) ?? ""}M${start} ${i}H${end}v1H${start}z`);
    }
  }
  const drawn = Array.from(paths, ([level, d]) =>
    element("path", { fill: `rgb(${colors[level].join()})`, d }),
  );
  const scale = [box.width / cols, box.height / rows].map((ratio) => +ratio.toPrecision(5));
  const transform = `translate(${round(box.x)},${round(box.y)}) scale(${scale.join()})`;
  return element("g", { transform, "shape-rendering": "crispEdges" }, drawn.join(""));
}

function bitmap({ rows, cols, levels, colors }: Cells, { x, y, width, height }: Box): string {
  const palette = colors.map((color) => [...color]);
  const png = encode({ width: cols, height: rows, data: levels, channels: 1, depth: 8, palette });
  const bytes = Array.from(png, (byte) => String.fromCharCode(byte)).join("");
  // Cells wider than a pixel need hard edges; finer ones need smoothing, or they shimmer.
  const isCoarse = cols < width || rows < height;
  return element("image", {
    ...{ x, y, width, height },
    preserveAspectRatio: "none",
    "image-rendering": isCoarse ? "optimizeSpeed" : undefined,
    "xlink:href": `data:image/png;base64,${btoa(bytes)}`,
  });
}
