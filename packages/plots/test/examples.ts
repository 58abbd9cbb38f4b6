import * as plots from "../src/index.js";

const times = [0, 0.5, 1, 1.5, 2];
const spikes = { times: [0.1, 0.4, 0.9, 1.3, 1.9], neurons: [0, 3, 1, 3, 2] };
const overlaps = times.map((time) => [1 - 0.4 / (1 + 4 * time), 0.2 - time / 10]);
const cross = [-1, 1, -1, 1, 1, 1, -1, 1, -1];

/** One small picture of each kind, with `words` wherever a user's text can go. */
export function examples(words: string): Record<string, () => plots.Picture> {
  const named = { title: words, x: { label: words }, y: { label: words } };
  const raster = (): plots.Picture => plots.rasterPlot(spikes, { ...named, neuronCount: 5 });
  const matrix = (): plots.Picture =>
    plots.matrixPlot({ rows: 2, cols: 3, data: [-2, 0, 1, NaN, 2, 1] }, { colorLabel: words });
  return {
    raster,
    matrix,
    traces: () =>
      plots.tracePlot(
        { times, values: overlaps },
        { labels: [words, "b"], highlight: [0], guides: [{ y: 0.5, label: words }] },
      ),
    curves: () =>
      plots.curvePlot(
        [
          { x: [1, 10, 100], y: [1, 3, 2], low: [0, 2, 1], high: [2, 4, 3], label: words },
          { x: [2, 50], y: [3, 1], low: [2, 0], high: [4, 2], line: "none", label: "dots" },
        ],
        { x: { log: true }, y: { ticks: [1, 3], tickLabels: ["low", words] }, legend: "top-right" },
      ),
    images: () =>
      plots.imageGrid([{ label: words, images: [cross, cross], captions: [words, "b"] }], {
        imageShape: [3, 3],
      }),
    boundary: () =>
      plots.boundaryPlot({
        corners: [
          [0, 0],
          [2, 0],
          [0, 1],
        ],
        edges: [{ face: 1, from: [2, 0], to: [0, 1] }],
        arrows: [{ from: [1, 0.5], to: [0.8, 0.1], face: 1, label: words }],
        trajectories: [
          [
            [0.2, 0.2],
            [0.4, 0.8],
          ],
        ],
        markers: [{ at: [0, 1] }, { at: [2, 0], hollow: true }],
        notes: [{ at: [1.5, 0.8], text: words }],
      }),
    recall: () =>
      plots.recallPicture({
        ...{ spikes, neuronCount: 4, times, overlaps, title: words, labels: [words, "b"] },
        images: { imageShape: [3, 3], cues: [[NaN, ...cross.slice(1)]], recalled: [cross] },
      }),
    figure: () =>
      plots.composeFigure([
        [
          { letter: "a", ...raster() },
          { letter: words, ...matrix() },
        ],
      ]),
  };
}
