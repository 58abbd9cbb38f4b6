// Installs the Python client as its users do, and runs its notebook from the wheel.
import { copyFileSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, inject, it } from "vitest";
import { findPython } from "../external-tools.js";
import { readManifest, ROOT } from "../repository.js";
import { UserFolder } from "./user-folder.js";

const python = findPython("numpy", "matplotlib", "nbconvert", "ipykernel", "ensurepip", "wheel")!;
const CLIENT = join(ROOT, "apps/python");
/** Everything but the client comes from this machine, so no registry is asked. */
const OFFLINE = ["--quiet", "--no-index", "--no-build-isolation", "--no-cache-dir"];

const FIRST_USE = `
import numpy as np, spikehedron
patterns = np.random.default_rng(0).integers(0, 2, (6, 100))
result = spikehedron.store(patterns).recall(patterns, flip=0.1, workers=2)
print(result.matches.tolist(), spikehedron.__file__)`;

/** A user's folder whose `python` is that of a new virtual environment in it. */
async function newEnvironment(): Promise<UserFolder> {
  const user = new UserFolder(inject("scratch"));
  await user.run(python, "-m", "venv", "--system-site-packages", "--without-pip", "venv");
  user.env.PATH = [user.path("venv/bin"), user.env.PATH].join(delimiter);
  return user;
}

async function expectClientToWork(user: UserFolder): Promise<void> {
  const printed = await user.run("python", "-c", FIRST_USE);
  expect(printed).toContain(`[0, 1, 2, 3, 4, 5] ${user.path("venv")}`);
}

describe.skipIf(!python)("the Python client", () => {
  it("installs from a checkout", async () => {
    const user = await newEnvironment();
    await user.run("python", "-m", "pip", "install", ...OFFLINE, CLIENT);
    await expectClientToWork(user);
  });

  it("installs from its wheel, and runs the notebook", async () => {
    const user = await newEnvironment();
    await user.run("python", "-m", "pip", "wheel", ...OFFLINE, "--no-deps", "-w", "built", CLIENT);
    const { version } = readManifest(join(ROOT, "apps/cli"));
    const wheel = `spikehedron-${version}-py3-none-any.whl`;
    expect(readdirSync(user.path("built"))).toEqual([wheel]);
    await user.run("python", "-m", "pip", "install", ...OFFLINE, join("built", wheel));
    await expectClientToWork(user);
    expect(await user.run("python", "-m", "spikehedron", "--version")).toBe(`${version}\n`);

    const png = user.run("python", "-m", "spikehedron", "demo", "--picture", "demo.png");
    await expect(png).rejects.toThrow(/error: .*Write an SVG/);

    await user.run("python", "-m", "ipykernel", "install", "--sys-prefix");
    copyFileSync(join(CLIENT, "recall.ipynb"), user.path("recall.ipynb"));
    const execute = ["--to", "notebook", "--execute", "--inplace", "recall.ipynb"];
    await user.run("python", "-m", "nbconvert", ...execute);
    const { cells } = JSON.parse(user.read("recall.ipynb"));
    const shown = cells.flatMap(({ outputs = [] }) =>
      outputs.flatMap(({ data = {} }) => Object.keys(data)),
    );
    expect(shown).toEqual(expect.arrayContaining(["image/svg+xml", "image/png"]));
  });
});
