import { readSequences, writeAnimation, writeNetwork, writeSequences } from "@spikehedron/formats";
import { cube, randomPatterns } from "@spikehedron/geometry";
import { storeSequences } from "@spikehedron/memory";
import { GifReader } from "omggif";
import { expect, it } from "vitest";
import { unzipSync } from "fflate";

const frames = randomPatterns(cube(), { count: 5, length: 32 }).toArray();

it("keeps several sequences in a memory file, spike for spike", async () => {
  const sequences = [
    { frames: frames.slice(0, 2), labels: ["a", "b"] },
    { frames: frames.slice(2), loop: true },
  ];
  const stored = await storeSequences(sequences, { delay: 2, rate: 8 });
  const bytes = writeSequences(stored);
  const { memory } = await readSequences({ name: "movie.npz", bytes });
  expect(memory.successors).toEqual([1, 1, 3, 4, 2]);
  expect(memory.play(frames[3]).run.counts).toEqual(stored.play(frames[3]).run.counts);
  expect(writeSequences(memory)).toEqual(bytes);
});

it("exports W with the resets on its diagonal, and loses no other weight", async () => {
  const memory = await storeSequences([{ frames, loop: true }]);
  const files = unzipSync(writeNetwork(memory));
  const { size } = memory.network;
  const read = (name, count) => new Float64Array(files[`${name}.npy`].slice(-8 * count).buffer);
  const [weights, instant] = ["W", "W_instant"].map((name) => read(name, size * size));
  read("autapse", size).forEach((autapse, i) => {
    instant[i * size + i] += weights[i * size + i];
    weights[i * size + i] = autapse;
  });
  expect(instant).toEqual(memory.plan.weights.toDense().data);
  const delayed = memory.plan.projections[0].weights.toDense().data;
  expect(Math.max(...weights.map((weight, at) => Math.abs(weight - delayed[at])))).toBeLessThan(
    1e-9,
  );
});

it("calls a file damaged whose parts do not fit", async () => {
  const stored = await storeSequences([{ frames }]);
  const data = stored.toData();
  for (const fault of [
    { sequences: [{ length: 4, loop: false }] },
    { next: data.basis },
    { delay: 0 },
  ]) {
    const bytes = writeSequences({ ...stored, toData: () => ({ ...data, ...fault }) });
    await expect(readSequences({ name: "movie.npz", bytes })).rejects.toMatchObject({
      code: "damaged-file",
    });
  }
});

it.each([false, true])("animates frames, with inverted = %s", async (inverted) => {
  const levels = { low: 0, high: 255, threshold: 128, inverted };
  const convention = { dimensions: [4, 8], transposed: false, dtype: "uint8", levels } as const;
  const gif = new GifReader(await writeAnimation(frames, { convention, seconds: 0.5 }));
  expect([gif.width, gif.height, gif.numFrames(), gif.frameInfo(0).delay]).toEqual([
    224, 112, 5, 50,
  ]);
  frames.forEach((frame, i) => {
    const pixels = new Uint8Array(4 * 224 * 112);
    gif.decodeAndBlitFrameRGBA(i, pixels);
    const shown = frame.map((_, k) => pixels[4 * 28 * ((k >> 3) * 224 + (k & 7))]);
    expect(shown).toEqual(frame.map((bit) => (bit > 0 !== inverted ? 255 : 0)));
  });
});
