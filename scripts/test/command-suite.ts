import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { findProgram } from "../external-tools.js";
import { readManifest, ROOT } from "../repository.js";
import type { Project } from "./project.js";
import { startRedis } from "./start-redis.js";

const redisServer = findProgram("redis-server");
const SWEEP = "sweep --neurons 40 --load 0.1 --flip 0.05 --reset 1.5 --trials 4";

/** Tests each part of the command that needs a file or a package of its own to be installed. */
export function testCommand(project: Project): void {
  const cli = (line: string) => project.run("node_modules/.bin/spikehedron", ...line.split(" "));
  const matches = (json: string) =>
    JSON.parse(json).results.map(({ match }: { match: number }) => match);
  const signature = (file: string) => readFileSync(project.path(file), "latin1").slice(1, 4);

  // On the 24×48 decoders of patterns.csv, with one of them forbidden.
  const allowed = (k: number) => Array.from({ length: 48 }, (_, i) => (k === 0 && i === 5 ? 0 : 1));
  project.write("mask.csv", Array.from({ length: 24 }, (_, k) => `${allowed(k)}\n`).join(""));

  it("recalls the digits with npx", async () => {
    const json = await project.run("npx", "--no-install", "spikehedron", "demo", "--json");
    expect(matches(json)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  });

  it("knows its version", async () => {
    expect(await cli("--version")).toBe(`${readManifest(join(ROOT, "apps/cli")).version}\n`);
  });

  it("recalls on threads, and writes HDF5", async () => {
    await cli("store patterns.csv -o memory.npz");
    const json = await cli("recall memory.npz patterns.csv --workers 2 --json");
    expect(matches(json)).toEqual([0, 1, 2, 3]);
    await cli("recall memory.npz patterns.csv --rows 0 --spikes spikes.h5");
    expect(signature("spikes.h5")).toBe("HDF");
  });

  it("follows a mask with the QP solver", async () => {
    await cli("store patterns.csv --mask mask.csv -o masked.npz");
    expect(matches(await cli("recall masked.npz patterns.csv --json"))).toEqual([0, 1, 2, 3]);
  });

  it("stores on the manual's own shape, which imports geometry", async () => {
    cpSync(join(ROOT, "docs/examples/dodecahedra.js"), project.path("dodecahedra.js"));
    await cli("store symbols.csv --shape ./dodecahedra.js -o symbols.npz");
    expect(matches(await cli("recall symbols.npz symbols.csv --json"))).toEqual([0, 1]);
  });

  it("sweeps on threads, with a shape from a file", async () => {
    await cli(`${SWEEP} --shape ./box.js --workers 2 -o threads`);
    expect(project.read("threads/results.csv")).toMatch(/box\.js.*recalled/);
  });

  it.skipIf(!redisServer)("sweeps through Redis", async () => {
    await cli(`${SWEEP} --redis ${await startRedis(redisServer!)} --workers 1 -o redis`);
    expect(project.read("redis/results.csv")).toMatch(/cube.*recalled/);
  });

  it("draws a figure as SVG and PNG", async () => {
    await cli("figure 1 --quick -o figures");
    expect(project.read("figures/figure-1.svg")).toContain("<svg");
    expect(signature("figures/figure-1.png")).toBe("PNG");
  });
}
