import { InputError, SparseMatrix } from "@spikehedron/linalg";
import { describe, expect, it } from "vitest";
import { boundaryDistances, overlap, untilRecall } from "../src/index.js";

describe("boundaryDistances", () => {
  it("is 1 − max |y| in the square, and negative outside", () => {
    const square = {
      encoders: SparseMatrix.from([
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
      ]),
      thresholds: 1,
    };
    const distances = boundaryDistances(
      [
        [0, 0],
        [0.5, -0.75],
        [1, 1],
        [-3, 0],
      ],
      square,
    );
    expect([...distances]).toEqual([1, 0.25, 0, -2]);
  });

  it("measures in latent space, however long the encoders are", () => {
    const boundary = {
      encoders: [
        [3, 4],
        [0, 0],
      ],
      thresholds: [10, 0],
    };
    expect([...boundaryDistances([[0, 0]], boundary)]).toEqual([2]);
    expect(() => boundaryDistances([[0]], boundary)).toThrow("like the encoders");
  });
});

describe("untilRecall", () => {
  const run = {
    times: [0, 1, 2, 3, 4],
    latents: [
      [1, 1],
      [1, -0.1],
      [1, 0],
      [1, -0.5],
      [1, -1],
    ],
    spikes: { times: [0, 0.5, 2.9, 3, 3.5], neurons: [0, 0, 0, 0, 0] },
  };

  it("waits until the target is reached for good", () => {
    expect(untilRecall(run, [1, -1])).toEqual({ time: 3, spikes: 3 });
  });

  it("is null for a target that was left again", () => {
    expect(untilRecall(run, [1, 1])).toBeNull();
  });

  it("takes a test of the latent", () => {
    expect(untilRecall(run, (y) => overlap(y, [1, -1]) > 0.99)).toEqual({ time: 4, spikes: 5 });
    expect(untilRecall(run, (y) => y[0] > 0)).toEqual({ time: 0, spikes: 0 });
  });

  it("refuses a run that was not recorded, and a target that is not ±1", () => {
    expect(() => untilRecall({ ...run, spikes: undefined }, [1, 1])).toThrow("Record");
    expect(() => untilRecall(run, [0, 1])).toThrow("pass a function");
    expect(() => untilRecall(run, [1])).toThrow(InputError);
  });
});
