import { describe, expect, it } from "vitest";
import * as plots from "../src/index.js";
import { examples } from "./examples.js";

describe("each plot", () => {
  it.each(Object.entries(examples("κ")))("draws its snapshot: %s", async (name, draw) => {
    await expect(draw().svg).toMatchFileSnapshot(`snapshots/${name}.svg`);
  });

  it.each(Object.entries(examples("κ")))("gives the same bytes twice: %s", (_, draw) => {
    expect(draw().svg).toBe(draw().svg);
  });

  it.each(Object.entries(examples(`<b a="&">\u0000\ud800`)))(
    "keeps text as text: %s",
    (_, draw) => {
      const { svg } = draw();
      expect(svg).toContain("&lt;b a=&quot;&amp;&quot;&gt;");
      expect(svg).not.toMatch(/<b |&(?!amp;|lt;|gt;|quot;)|\p{Cs}/u);
      expect(svg).not.toContain("\u0000");
    },
  );

  it("lays one sheet of paper under a figure, so no panel hides another", () => {
    expect(
      examples("")
        .figure()
        .svg.match(/<rect[^>]*fill="#fff"/g),
    ).toHaveLength(1);
  });

  it("keeps a color inside its attribute", () => {
    const { svg } = plots.curvePlot([{ x: [0], y: [0], label: "a", color: `red" onload="x` }]);
    expect(svg).not.toContain(`" onload`);
  });

  it.each([
    () => plots.rasterPlot({ times: [], neurons: [] }),
    () => plots.tracePlot({ times: [], values: [] }),
    () => plots.tracePlot({ times: [1], values: [[NaN]] }),
    () => plots.curvePlot([]),
    () => plots.curvePlot([{ x: [2], y: [3], low: [3], high: [3] }]),
    () => plots.matrixPlot([[0]]),
    () => plots.matrixPlot([[0, 0]], { scheme: "diverging" }),
    () => plots.boundaryPlot({ corners: [], edges: [] }),
    () => plots.imageGrid([{ images: [] }], { imageShape: [2, 2] }),
    () =>
      plots.recallPicture({
        spikes: { times: [], neurons: [] },
        neuronCount: 4,
        times: [],
        overlaps: [],
      }),
  ])("draws empty and constant data: %#", (draw) => {
    expect(draw().svg).not.toMatch(/NaN|Infinity|undefined/);
  });
});

describe("bad input", () => {
  const line = { x: [0, 1], y: [0, 1] };
  it.each<[() => unknown, RegExp]>([
    [() => plots.rasterPlot({ times: [1], neurons: [] }), /neurons must have 1 entries/],
    [() => plots.rasterPlot({ times: [NaN], neurons: [0] }), /times\[0\]/],
    [() => plots.rasterPlot({ times: [1], neurons: [-1] }), /neurons\[0\]/],
    [() => plots.rasterPlot({ times: [1], neurons: [5] }, { neuronCount: 5 }), /neuronCount/],
    [() => plots.tracePlot({ times: [1, 0], values: [[1], [2]] }), /times must rise/],
    [() => plots.tracePlot({ times: [0], values: [[1]] }, { highlight: [1] }), /highlight/],
    [() => plots.matrixPlot([[1, 2], [3]]), /matrix\[1\] must have 2/],
    [() => plots.matrixPlot([[Infinity]]), /matrix\[0\]\[0\]/],
    [() => plots.matrixPlot([]), /at least one entry/],
    [() => plots.matrixPlot([[1]], { scheme: "jet" as "gray" }), /scheme must be/],
    [() => plots.curvePlot([{ ...line, low: [0, 0] }]), /both low and high/],
    [() => plots.curvePlot([line], { y: { log: true } }), /logarithmic/],
    [() => plots.curvePlot([line], { x: { domain: [1, 1] } }), /x.domain/],
    [() => plots.curvePlot([line], { guides: [{}] }), /guides\[0\]/],
    [() => plots.curvePlot([line], { width: 5 }), /width/],
    [() => plots.imageGrid([{ images: [[1, 2, 3]] }], { imageShape: [2, 2] }), /not 2×2/],
    [() => plots.composeFigure([]), /at least one panel/],
  ])("is named: %#", (draw, message) => {
    expect(draw).toThrow(message);
    expect(draw).toThrow(expect.objectContaining({ name: "InputError" }));
  });
});
