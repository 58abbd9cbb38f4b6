import { beforeAll, describe, expect, it } from "vitest";
import { findNewestNode } from "../external-tools.js";
import { testCommand } from "./command-suite.js";
import { Project, tarballs } from "./project.js";
import { SWEEP } from "./terminal/command-cases.js";
import { succeed } from "./terminal/start-terminal.js";

const newestNode = findNewestNode();

describe.skipIf(!newestNode)("on the newest Node and npm", () => {
  describe("installed from git", () => {
    const project = new Project(newestNode);
    beforeAll(() => project.installFromGit());

    it("has an npm that blocks git and install scripts by default", async () => {
      expect(parseInt(await project.run("npm", "--version"))).toBeGreaterThanOrEqual(12);
      expect(
        parseInt((await succeed(project, "node -p process.versions.node")).text),
      ).toBeGreaterThan(24);
    });

    testCommand(project);
  });

  describe("installed from all tarballs at once", () => {
    const project = new Project(newestNode);
    beforeAll(() => project.install(Object.values(tarballs)));

    it("runs on threads, and writes PNG and HDF5, with no install script", async () => {
      const run = (line: string) => succeed(project, `spikehedron ${line}`);
      await run("store patterns.csv -o memory.npz");
      await run("recall memory.npz patterns.csv --rows 0 --spikes run.h5 --picture run.png");
      expect(
        [project.read("run.h5"), project.read("run.png")].map((text) => text.slice(1, 4)),
      ).toEqual(["HDF", "PNG"]);
      await run(`sweep ${SWEEP} --trials 2 --shape ./box.js --workers 2 -o threads`);
      expect(project.read("threads/results.csv")).toMatch(/box\.js.*recalled/);
    });
  });
});
