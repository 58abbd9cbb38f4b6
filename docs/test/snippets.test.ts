// Runs the code in the docs against the built packages. Each `// → text` must appear in its output.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, it } from "vitest";

const root = join(import.meta.dirname, "../..");
// Inside docs/, so that the packages can be imported.
const scratch = join(root, "docs/generated/snippets");

const list = (folder, ending) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);
const read = (path) => readFileSync(join(root, path), "utf8");

const pages = [
  "README.md",
  "apps/cli/README.md",
  ...list("packages", "").map((folder) => `${folder}/README.md`),
  ...list("docs", ".md"),
  ...list("docs/reference", ".md"),
];
const programs = [
  ...list("docs/examples", ".ts").map((name) => ({ name, code: read(name) })),
  ...pages.flatMap((page) =>
    [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], i) => ({
      name: `${page}, block ${i + 1}`,
      code,
    })),
  ),
];

beforeAll(() => {
  mkdirSync(scratch, { recursive: true });
  cpSync(join(root, "docs/examples"), scratch, { recursive: true });
});
afterAll(() => rmSync(scratch, { recursive: true }));

it.each(programs)("$name", async ({ name, code }) => {
  const file = join(scratch, `${name.replace(/\W+/g, "-")}.ts`);
  writeFileSync(file, code);
  const run = promisify(execFile)(process.execPath, ["--import", "tsx", file], {
    cwd: scratch,
    env: { ...process.env, FORCE_COLOR: "0" },
  });
  const { stdout } = await run;
  expect(run.child.exitCode).toBe(0);
  for (const [, expected] of code.matchAll(/\/\/ → (.*)/g)) expect(stdout).toContain(expected);
});
