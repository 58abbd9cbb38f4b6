// Runs the code in the manual and the API reference against the built packages. Each `// → text`
// must appear in its output.
import { fork } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";

const root = join(import.meta.dirname, "../..");
// Inside docs/, so that the packages can be imported.
const scratch = join(root, "docs/generated/snippets");

const list = (folder, ending, recursive = false) =>
  readdirSync(join(root, folder), { recursive })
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
  ...list("packages", "")
    .flatMap((folder) => list(`${folder}/src`, ".ts", true))
    .flatMap((source) =>
      [...read(source).matchAll(/@example.*?```ts\n(.*?)```/gs)].map(([, code], i) => ({
        name: `${source}, example ${i + 1}`,
        code: code.replace(/^ *\* ?/gm, ""),
      })),
    ),
];

let runner;
beforeAll(() => {
  mkdirSync(scratch, { recursive: true });
  cpSync(join(root, "docs/examples"), scratch, { recursive: true });
  runner = fork(join(import.meta.dirname, "run-programs.js"), {
    cwd: scratch,
    execArgv: ["--import", "tsx"],
    env: { ...process.env, FORCE_COLOR: "0" },
  });
});
afterAll(() => {
  runner.kill();
  rmSync(scratch, { recursive: true });
});

it.each(programs)("$name", async ({ name, code }) => {
  const file = join(scratch, `${name.replace(/\W+/g, "-")}.ts`);
  writeFileSync(file, code);
  runner.send(pathToFileURL(file).href);
  const [{ printed, failure }] = await once(runner, "message");
  expect(failure).toBeNull();
  for (const [, expected] of code.matchAll(/\/\/ → (.*)/g)) expect(printed).toContain(expected);
});
