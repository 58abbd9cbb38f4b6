import { decode } from "fast-png";
import { describe, expect, it } from "vitest";
import { matrixPlot, rasterPlot, tracePlot, type Picture } from "../src/index.js";
import { thin } from "../src/data/thin.js";

/** The embedded bitmap, as a function from shares of its width and height to a color. */
function bitmapOf({ svg }: Picture): (across: number, down: number) => number[] {
  const { width, height, data, palette } = decode(
    Buffer.from(/base64,([^"]+)/.exec(svg)![1], "base64"),
  );
  return (across, down) =>
    palette![data[Math.floor(down * height) * width + Math.floor(across * width)]];
}

const ramp = (length: number, step: number): Float64Array =>
  new Float64Array(length).map((_, i) => i * step);

describe("large data", () => {
  it("bins a million spikes, each where it belongs", () => {
    // The low neurons fire in the first half, the high ones in the second.
    const times = ramp(1e6, 1e-5);
    const neurons = times.map((time, i) => (time < 5 ? 0 : 50) + (i % 47));
    const picture = rasterPlot({ times, neurons }, { neuronCount: 100, width: 1500 });
    const colorAt = bitmapOf(picture);
    expect(picture.svg.length).toBeLessThan(100_000);
    expect(Math.max(colorAt(0.25, 0.75)[0], colorAt(0.75, 0.25)[0])).toBeLessThan(40);
    expect(Math.min(colorAt(0.25, 0.25)[0], colorAt(0.75, 0.75)[0])).toBe(255);
  });

  it("colors the kinds of neurons, as ticks and as a bitmap", () => {
    const kinds = ["excitatory", "excitatory", "excitatory", "inhibitory"];
    const draw = (count: number) =>
      rasterPlot({ times: ramp(count, 1), neurons: ramp(count, 1).map((i) => i % 4) }, { kinds });
    const paths = draw(8).svg.matchAll(/"spikes" stroke="(#\w+)"[^>]* d="([^"]+)/g);
    expect(Array.from(paths, ([, color, d]) => [color, d.match(/M/g)!.length])).toEqual([
      ["#d55e00", 6],
      ["#0072b2", 2],
    ]);
    // Uneven counts, since even ones would be drawn as outlines.
    const times = ramp(1e6, 1).map((i) => Math.abs(Math.sin(i * i)));
    const many = { times, neurons: ramp(1e6, 1).map((i) => i % 40) };
    const tenOfEach = kinds.flatMap((kind) => Array(10).fill(kind));
    const colorAt = bitmapOf(rasterPlot(many, { kinds: tenOfEach }));
    const [top, bottom] = [colorAt(0.5, 0.1), colorAt(0.5, 0.9)];
    expect([top[2] - top[0], bottom[0] - bottom[2]].every((lead) => lead > 50)).toBe(true);
    expect(draw(8).svg).toContain(">inhibitory<");
    expect(() => rasterPlot({ times: [], neurons: [] }, { kinds, neuronCount: 5 })).toThrow(
      /kinds/,
    );
  });

  it("draws ticks again when few spikes are in view", () => {
    const spikes = { times: ramp(1e5, 1), neurons: new Int32Array(1e5) };
    const { svg } = rasterPlot(spikes, { x: { domain: [0.5, 10.5] } });
    expect(/"spikes".* d="([^"]+)/.exec(svg)![1].match(/M/g)).toHaveLength(10);
  });

  it("averages a large matrix, row 0 on top", () => {
    const data = ramp(1500 ** 2, 1).map((at) => (at < 500 * 1500 ? 1 : -1) + Math.sin(at) / 2);
    const picture = matrixPlot({ rows: 1500, cols: 1500, data });
    const colorAt = bitmapOf(picture);
    expect(picture.svg.length).toBeLessThan(200_000);
    expect(colorAt(0.5, 0.1)[0]).toBeGreaterThan(colorAt(0.5, 0.1)[2]);
    expect(colorAt(0.5, 0.9)[0]).toBeLessThan(colorAt(0.5, 0.9)[2]);
  });

  it("thins a trace without losing a peak, a gap or an end", () => {
    const values = new Float64Array(100_000);
    [values[777], values[50_001], values[60_003]] = [5, -5, NaN];
    const frame = { x: 0, y: 0, width: 100, height: 1, xDomain: [0, 1], yDomain: [0, 1] } as const;
    const kept = thin(ramp(values.length, 1e-5), (sample) => values[sample], frame);
    expect(kept).toEqual(expect.arrayContaining([0, 777, 50_001, 60_003, 99_999]));
    expect(kept.length).toBeLessThan(210);
  });

  it("draws a thousand traces as a band", () => {
    const values = { rows: 1000, cols: 1000, data: ramp(1e6, 1).map(Math.sin) };
    const { svg } = tracePlot({ times: ramp(1000, 0.01), values }, { highlight: [3] });
    expect(svg).toContain("range of 999");
    expect(svg.length).toBeLessThan(60_000);
  });
});
