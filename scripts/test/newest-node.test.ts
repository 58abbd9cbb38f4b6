import { beforeAll, describe, expect, it } from "vitest";
import { findNewestNode } from "../external-tools.js";
import { testCommand } from "./command-suite.js";
import { Project, tarballs } from "./project.js";

const newestNode = findNewestNode();

describe.skipIf(!newestNode)("on the newest Node and npm", () => {
  describe("installed from git", () => {
    const project = new Project(newestNode);
    beforeAll(() => project.installFromGit());

    it("has an npm that blocks git and install scripts by default", async () => {
      expect(parseInt(await project.run("npm", "--version"))).toBeGreaterThanOrEqual(12);
      expect(parseInt(await project.run("node", "-p", "process.versions.node"))).toBeGreaterThan(
        24,
      );
    });

    testCommand(project);
  });

  describe("installed from all tarballs at once", () => {
    const project = new Project(newestNode);
    beforeAll(() => project.install(Object.values(tarballs)));

    testCommand(project);
  });
});
