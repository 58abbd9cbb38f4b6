import { limits, writeMemory } from "@spikehedron/formats";
import { cube, randomPatterns, sparse } from "@spikehedron/geometry";
import { store } from "@spikehedron/memory";
import { expect, it } from "vitest";
import { checkFileSize } from "../src/files/check-file-size.js";

it("refuses just the patterns whose memory file would pass the limit", async () => {
  const bytes = async (count: number, length: number) =>
    writeMemory(await store(randomPatterns(cube(), { count, length }), { reset: 1.5 })).length;
  const bytesPerBit = async (count: number) =>
    ((await bytes(count, 200)) - (await bytes(count, 100))) / 100;
  const [two, three] = [await bytesPerBit(2), await bytesPerBit(3)];
  const cols = 500_000;
  const most = 2 + Math.floor((limits.fileBytes / cols - two) / (three - two));
  expect(() => checkFileSize(cube(), { rows: most, cols })).not.toThrow();
  expect(() => checkFileSize(cube(), { rows: most + 1, cols })).toThrow(`length is ${most}.`);
  expect(() => checkFileSize(sparse(), { rows: most + 1, cols })).not.toThrow();
});
