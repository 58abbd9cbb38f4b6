import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { expect, inject } from "vitest";
import { publishedPackages, ROOT } from "../repository.js";

/** The path of each package's tarball, by its name. */
export const tarballs: Record<string, string> = Object.fromEntries(
  publishedPackages().map(({ manifest: { name, version } }) => [
    name,
    join(inject("scratch"), `${name.replace("@", "").replace("/", "-")}-${version}.tgz`),
  ]),
);

/** What a user's shell would not have. Some of it would let a project see into the checkout. */
const NOT_A_USERS = /^(NODE_(PATH|ENV)|VITEST.*|TEST|INIT_CWD|npm_(?!config_(registry|cache)$).*)$/;
const USERS_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_A_USERS.test(name))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  npm_config_update_notifier: "false",
};

/** A new user's folder, with the files of fixtures/ in it. */
export class Project {
  readonly folder = mkdtempSync(join(inject("scratch"), "project-"));

  constructor() {
    cpSync(join(import.meta.dirname, "fixtures"), this.folder, { recursive: true });
  }

  path(file: string): string {
    return join(this.folder, file);
  }

  read(file: string): string {
    return readFileSync(this.path(file), "utf8");
  }

  write(file: string, text: string): void {
    writeFileSync(this.path(file), text);
  }

  /** Runs a program in the folder and returns its stdout. Rejects unless it exits with 0. */
  async run(program: string, ...args: string[]): Promise<string> {
    const options = { cwd: this.folder, env: USERS_ENV, maxBuffer: 2 ** 26 };
    const { stdout } = await promisify(execFile)(program, args, options).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });
    return stdout;
  }

  /** Runs one of the checkout's tools, which saves installing it. */
  runTool(script: string, ...args: string[]): Promise<string> {
    return this.run(process.execPath, join(ROOT, "node_modules", script), ...args);
  }

  /** The names of all that npm installed. */
  installed(): string[] {
    return this.locked().map(({ name }) => name);
  }

  /** Installs what an npm specifier names. */
  async install(specifier: string, overrides: Record<string, string> = {}): Promise<void> {
    this.write("package.json", JSON.stringify({ private: true, type: "module", overrides }));
    await this.run("npm", "install", "--no-audit", "--no-fund", specifier);
    for (const { name, resolved } of this.locked()) {
      if (name.includes("spikehedron")) expect(resolved, name).toMatch(/^(git\+)?file:/);
    }
  }

  /** Installs one tarball. Those that it depends on come from tarballs too, never the registry. */
  installPacked(name: string): Promise<void> {
    const others = Object.entries(tarballs).filter(([other]) => other !== name);
    const overrides = Object.fromEntries(others.map(([other, path]) => [other, `file:${path}`]));
    return this.install(tarballs[name], overrides);
  }

  private locked(): { name: string; resolved?: string }[] {
    const { packages } = JSON.parse(this.read("package-lock.json"));
    return Object.keys(packages)
      .filter((path) => path !== "")
      .map((path) => ({ ...packages[path], name: path.split("node_modules/").at(-1) }));
  }
}
