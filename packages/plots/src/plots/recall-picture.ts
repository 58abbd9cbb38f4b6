import { composeFigure } from "./compose-figure.js";
import { extent } from "../data/extent.js";
import { imageGrid, type ImageGridOptions } from "./image-grid.js";
import type { Picture } from "../drawing/picture.js";
import { rasterPlot, type SpikeList } from "./raster-plot.js";
import { flatten, type Table } from "../data/table.js";
import { tracePlot } from "./trace-plot.js";

/** The patterns of one or more recalls as images, one recall a row of each table. */
export interface RecallImages extends Pick<ImageGridOptions, "imageShape" | "domain"> {
  /** The stored patterns to compare with, if there are any. */
  readonly stored?: Table;
  /** The cues. NaN is an unknown pixel. */
  readonly cues: Table;
  /** The states that were read from the spikes. */
  readonly recalled: Table;
  /** A few words below each recalled image. */
  readonly captions?: readonly string[];
}

/** What {@link recallPicture} draws. */
export interface RecallData {
  /** The spikes of the run. */
  readonly spikes: SpikeList;
  /** The size of the network. */
  readonly neuronCount: number;
  /** The kind of each neuron, which colors its spikes. */
  readonly kinds?: readonly string[];
  /** The time of each row of `overlaps`. */
  readonly times: ArrayLike<number>;
  /** The overlap of the latents with each stored pattern: one sample per row, one pattern per column. */
  readonly overlaps: Table;
  /** The patterns whose overlap is drawn in color. Default: the one that ends highest. */
  readonly highlight?: readonly number[];
  /** The name of each stored pattern. Default: "pattern 0", "pattern 1" and so on. */
  readonly labels?: readonly string[];
  /** Images to set above the run, if the patterns are images. */
  readonly images?: RecallImages;
  /** A heading for the whole picture. */
  readonly title?: string;
  /** A line above the raster, to say which run it shows. */
  readonly runTitle?: string;
}

/** Draws a recall: the stored, cue and recalled images, the spikes, and the overlaps over time. */
export function recallPicture(recall: RecallData): Picture {
  const { spikes, neuronCount, kinds, times, images, title, runTitle } = recall;
  const values = flatten("overlaps", recall.overlaps);
  const last = Array.from(
    { length: values.cols },
    (_, pattern) => values.data[(values.rows - 1) * values.cols + pattern],
  );
  const best = last.reduce((top, value, pattern) => (value > last[top] ? pattern : top), 0);
  const { highlight = last.length > 0 ? [best] : [] } = recall;
  const { labels = last.map((_, pattern) => `pattern ${pattern}`) } = recall;

  const isSingle = images && flatten("images.cues", images.cues).rows === 1;
  const width = isSingle ? 556 : 720;
  const domain = extent([0], times);
  const lowest = Math.min(0, Math.floor(4 * extent(values.data)[0]) / 4);
  const x = { domain, hidden: true };
  const raster = rasterPlot(spikes, { neuronCount, kinds, width, height: 220, title: runTitle, x });
  const y = { label: "Overlap", domain: [lowest, 1] as const };
  const overlaps = tracePlot(
    { times, values },
    { labels, highlight, width, height: 170, x: { domain }, y },
  );
  const run = composeFigure([[raster], [overlaps]]);
  if (!images) return composeFigure([[run]], { title });
  const grid = drawImages(images, isSingle ? 720 - width : width);
  return composeFigure(isSingle ? [[grid, run]] : [[grid], [run]], { title });
}

function drawImages(images: RecallImages, width: number): Picture {
  const { stored, cues, recalled, captions, imageShape, domain } = images;
  const rows = [
    ...(stored ? [{ label: "stored", images: stored }] : []),
    { label: "cue", images: cues },
    { label: "recalled", images: recalled, captions },
  ];
  return imageGrid(rows, { imageShape, domain, width });
}
