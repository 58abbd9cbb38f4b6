// Runs each @example of the API reference. Each `// → text` must appear in its output.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import { afterAll, beforeAll, expect, it, vi } from "vitest";

const packages = join(import.meta.dirname, "../../packages");
// Inside docs/, so that the packages can be imported.
const scratch = join(import.meta.dirname, "../generated/api-examples");

const sources = readdirSync(packages).flatMap((name) =>
  readdirSync(join(packages, name, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `${name}/src/${file}`),
);
const examples = sources.flatMap((source) =>
  [...readFileSync(join(packages, source), "utf8").matchAll(/@example.*?```ts\n(.*?)```/gs)].map(
    ([, code], i) => ({ name: `${source} ${i + 1}`, code: code.replace(/^ *\* ?/gm, "") }),
  ),
);

const home = process.cwd();
beforeAll(() => {
  mkdirSync(scratch, { recursive: true });
  process.chdir(scratch);
});
afterAll(() => {
  process.chdir(home);
  rmSync(scratch, { recursive: true });
});

it.each(examples)("$name", async ({ name, code }) => {
  const file = join(scratch, `${name.replace(/\W+/g, "-")}.ts`);
  writeFileSync(file, code);
  const lines: string[] = [];
  const log = vi.spyOn(console, "log").mockImplementation((...all) => lines.push(format(...all)));
  await import(file).finally(() => log.mockRestore());

  const promised = Array.from(code.matchAll(/\/\/ → (.*)/g), ([, text]) => text);
  expect(promised, "an example shows what it prints").not.toEqual([]);
  for (const text of promised) expect(lines.join("\n")).toContain(text);
});
