import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";

/** What a user's shell would not have. Some of it would let a project see into the checkout. */
const NOT_A_USERS = /^(NODE_(PATH|ENV)|VITEST.*|TEST|INIT_CWD|npm_(?!config_(registry|cache)$).*)$/;

/** The environment of a user's shell. */
const USERS_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_A_USERS.test(name))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  npm_config_update_notifier: "false",
};

/** A new user's folder, with the files of fixtures/ in it. */
export class UserFolder {
  readonly folder: string;
  readonly env: NodeJS.ProcessEnv;

  /** @param nodeFolder - Holds the user's `node` and `npm`, if they are not those of this process. */
  constructor(parent: string, nodeFolder?: string) {
    this.folder = mkdtempSync(join(parent, "project-"));
    this.env = {
      ...USERS_ENV,
      PATH: [nodeFolder ?? [], USERS_ENV.PATH].flat().join(delimiter),
      // Global installs stay inside the folder.
      npm_config_prefix: this.path("global"),
    };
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
    const options = { cwd: this.folder, env: this.env, maxBuffer: 2 ** 26 };
    const { stdout } = await promisify(execFile)(program, args, options).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });
    return stdout;
  }
}
