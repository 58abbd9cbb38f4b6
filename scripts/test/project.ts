import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject } from "vitest";
import { publishedPackages, ROOT } from "../repository.js";
import { UserFolder } from "./user-folder.js";

/** The path of each package's tarball, by its name. */
export const tarballs: Record<string, string> = Object.fromEntries(
  publishedPackages().map(({ manifest: { name, version } }) => [
    name,
    join(inject("scratch"), `${name.replace("@", "").replace("/", "-")}-${version}.tgz`),
  ]),
);

export const REPOSITORY = pathToFileURL(ROOT).href.replace(/\/$/, "");

/** A new user's folder, into which npm installs. */
export class Project extends UserFolder {
  constructor(nodeFolder?: string) {
    super(inject("scratch"), nodeFolder);
  }

  /** Runs one of the checkout's tools, which saves installing it. */
  runTool(script: string, ...args: string[]): Promise<string> {
    return this.run(process.execPath, join(ROOT, "node_modules", script), ...args);
  }

  /** The names of all that npm installed. */
  installed(): string[] {
    return this.locked().map(({ name }) => name);
  }

  /** Runs `npm install` with these arguments. */
  async install(args: string[], overrides: Record<string, string> = {}): Promise<void> {
    this.write("package.json", JSON.stringify({ private: true, type: "module", overrides }));
    await this.run("npm", "install", "--no-audit", "--no-fund", ...args);
    for (const { name, resolved } of this.locked()) {
      if (name.includes("spikehedron")) expect(resolved, name).toMatch(/^(git\+)?file:/);
    }
  }

  /** Installs from this repository. npm clones it, so this is the last commit, not the working tree. */
  installFromGit(): Promise<void> {
    return this.install(["--allow-git=root", `git+${REPOSITORY}`]);
  }

  /** Installs one tarball. Those that it depends on come from tarballs too, never the registry. */
  installPacked(name: string): Promise<void> {
    const others = Object.entries(tarballs).filter(([other]) => other !== name);
    const overrides = Object.fromEntries(others.map(([other, path]) => [other, `file:${path}`]));
    return this.install([tarballs[name]], overrides);
  }

  private locked(): { name: string; resolved?: string }[] {
    const { packages } = JSON.parse(this.read("package-lock.json"));
    return Object.keys(packages)
      .filter((path) => path !== "")
      .map((path) => ({ ...packages[path], name: path.split("node_modules/").at(-1) }));
  }
}
