import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import { inScratchFolder, ok, refused, results, writeRandom } from "./user.js";

inScratchFolder();

const python = findPython("numpy");
const evaluate = (code: string) =>
  JSON.parse(
    execFileSync(python!, ["-c", `import json, numpy as np\n${code}`], { encoding: "utf8" }),
  );

const REPLAY = `
net, run = np.load("network.npz"), np.load("run.npz")
W, T, I = net["W"], net["T"], net["I"]
v, now, miss, above = run["v0"], 0.0, 0.0, 0.0
for t, j in zip(run["spike_times"], run["spike_neurons"]):
    if t > now:
        v = I + (v - I) * np.exp(now - t)
        miss, above, now = max(miss, abs(v[j] - T[j])), max(above, (v - T).max()), t
    else:
        miss = max(miss, T[j] - v[j])
    v = v + W[:, j]
print(json.dumps({
    "spikes": len(run["spike_times"]), "miss": miss, "above": above,
    "state": np.sign(run["y"][-1]).tolist(), "shapes": [net["E"].shape, net["D"].shape],
}))`;

beforeAll(async () => {
  writeRandom("patterns.csv", 5, 50);
  await ok("store patterns.csv -o memory.npz");
});

it("exports a Brian2 script to a .py file", async () => {
  await ok("export memory.npz -o network.py");
  expect(readFileSync("network.py", "utf8")).toMatch(/brian2/);
});

it("writes MAT files where the name says so", async () => {
  await ok("export memory.npz -o network.mat");
  await ok("recall memory.npz patterns.csv --take 1 --record run.mat");
  for (const name of ["network.mat", "run.mat"])
    expect(readFileSync(name, "latin1")).toMatch(/^MATLAB/);
});

describe.skipIf(!python)("numpy", () => {
  it.each([
    ["the SIMD kernel", "", 1e-2],
    ["float64", "--float64", 1e-8],
  ])("replays a run on %s from the export", async (_, flags, tolerance) => {
    await ok("export memory.npz -o network.npz");
    const recall = "recall memory.npz patterns.csv --rows 2 --flip 0.1 --duration 10";
    const [{ spikes, state }] = await results(`${recall} --record run.npz ${flags}`);
    const replay = evaluate(REPLAY);
    expect(replay).toMatchObject({
      spikes,
      state,
      shapes: [
        [100, 50],
        [50, 100],
      ],
    });
    expect(replay.miss).toBeLessThan(tolerance);
    expect(replay.above).toBeLessThan(tolerance);
  });

  it("opens the voltages of chosen neurons at a chosen interval", async () => {
    const flags = "--record-voltages --record-neurons 0,5-6 --record-interval 0.5 --duration 4";
    await ok(`recall memory.npz patterns.csv --take 1 --record chosen.npz ${flags}`);
    expect(evaluate(`print(list(np.load("chosen.npz")["voltages"].shape))`)).toEqual([9, 3]);
  });

  it("makes a newer memory file, which is refused", async () => {
    evaluate(`np.savez("newer.npz", **{**np.load("memory.npz"), "version": 99}); print(0)`);
    expect(await refused("recall newer.npz patterns.csv")).toMatch(/newer.npz: .*99.*Upgrade/);
  });
});
