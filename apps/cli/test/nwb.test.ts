import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import { inScratchFolder, ok, results, writeRandom } from "./user.js";

inScratchFolder();

const python = findPython("pynwb");

/** Validates each file, and compares it with the npz record of the same run. */
const INSPECT = `
import json, sys, numpy as np, pynwb
found = {}
for name, tau in json.loads(sys.argv[1]).items():
    run = np.load(name + ".npz")
    seconds = tau / 1000
    with pynwb.NWBHDF5IO(name + ".nwb") as io:
        errors = [str(error) for error in pynwb.validate(io=io)]
        file = io.read()
        units, latent = file.units.to_dataframe(), file.processing["memory"]["latent"]
        for id, unit in units.iterrows():
            own = run["spike_times"][run["spike_neurons"] == id]
            np.testing.assert_array_equal(unit.spike_times, own * seconds)
            np.testing.assert_array_equal(unit.obs_intervals, [[0, run["duration"] * seconds]])
        np.testing.assert_array_equal(latent.data[:], run["y"])
        np.testing.assert_array_equal(latent.timestamps[:], run["t"] * seconds)
        counts = units.spike_times.map(len)
        found[name] = {
            "errors": errors, "ids": units.index.tolist(), "kinds": units.kind.tolist(),
            "faces": units.face.tolist(), "spikes": int(counts.sum()),
            "silent": int((counts == 0).sum()), "state": np.sign(latent.data[-1]).tolist(),
        }
print(json.dumps(found))`;

describe.skipIf(!python)("pynwb", () => {
  it("validates and reads what --spikes writes", async () => {
    const patterns = writeRandom("patterns.csv", 3, 20);
    await ok("store patterns.csv -o memory.npz");
    const record = (name: string, flags: string, memory = "memory") =>
      results(
        `recall ${memory}.npz patterns.csv --spikes ${name}.nwb --record ${name}.npz ${flags}`,
      );
    const [{ spikes }] = await record("plain", "--rows 1");
    await record("some", "--rows 1 --record-neurons 7,2,3,2 --tau 20");
    await record("sequence", "--rows 0,2 --sequence");
    await record("silent", "--rows 1 --dead 1");
    await ok("store patterns.csv --dale -o dale-memory.npz");
    await record("dale", "--rows 1", "dale-memory");

    const taus = JSON.stringify({ plain: 10, some: 20, sequence: 10, silent: 10, dale: 10 });
    const found = JSON.parse(
      execFileSync(python!, ["-W", "error::UserWarning", "-c", INSPECT, taus], {
        encoding: "utf8",
      }),
    );
    const ids = [...Array(40).keys()];
    expect(found.plain).toEqual({
      errors: [],
      ids,
      kinds: ids.map(() => "coding"),
      faces: ids,
      spikes,
      silent: 20,
      state: patterns[1],
    });
    expect(found.some).toMatchObject({ errors: [], ids: [2, 3, 7] });
    expect(found.sequence).toMatchObject({ errors: [], ids, state: patterns[2] });
    expect(found.silent).toMatchObject({ errors: [], ids, silent: 40 });
    const { errors, faces, kinds, state } = found.dale;
    expect([errors, state]).toEqual([[], patterns[1]]);
    expect(kinds).toEqual(faces.map((face: number) => (face < 0 ? "inhibitory" : "excitatory")));
    expect([kinds[0], kinds.at(-1)]).toEqual(["excitatory", "inhibitory"]);
  }, 60_000);
});
