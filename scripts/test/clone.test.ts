import { describe, expect, it } from "vitest";
import { findNewestNode } from "../external-tools.js";
import { Project, REPOSITORY } from "./project.js";

const newestNode = findNewestNode();

describe("a new clone runs the demo with npm start, and gives the command with npm link", () => {
  async function check(project: Project): Promise<void> {
    await project.run("git", "clone", "--quiet", "--depth=1", REPOSITORY, "clone");
    const inClone = (line: string) => project.run("sh", "-c", `cd clone && ${line}`);
    const { results } = JSON.parse(await inClone("npm start --silent -- --json"));
    expect(results.map(({ match }: { match: number }) => match)).toEqual([...Array(10).keys()]);

    await inClone("npm link");
    const command = "global/bin/spikehedron";
    await project.run(command, "store", "patterns.csv", "-o", "memory.npz");
    await project.run(command, "recall", "memory.npz", "patterns.csv", "--picture", "run.png");
    expect(project.read("run.png")).toContain("PNG");
    // Node has a fault in finding linked modules once it has looked at a pipe.
    await project.run(
      "bash",
      "-c",
      `${command} recall memory.npz <(cat patterns.csv) --picture piped.png`,
    );
    expect(project.read("piped.png")).toContain("PNG");
    expect(await inClone("git status --porcelain")).toBe("");
  }

  it("on this Node", () => check(new Project()));
  it.skipIf(!newestNode)("on the newest Node and npm", () => check(new Project(newestNode)));
});
