import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { readManifest, ROOT } from "../repository.js";
import { commandCases } from "./terminal/command-cases.js";
import { hasTerminal, succeed } from "./terminal/start-terminal.js";
import { testTerminalBehavior } from "./terminal/terminal-behavior.js";
import type { UserFolder } from "./user-folder.js";

/** Tests the command in a folder's node_modules/.bin as its users meet it: on a terminal. */
export function testCommand(folder: UserFolder): void {
  const piped = (line: string) => folder.run("node_modules/.bin/spikehedron", ...line.split(" "));
  const cases = commandCases(folder);
  beforeAll(() => piped("store patterns.csv -o memory.npz").then(() => {}));

  it("has a case on the terminal for every command", async () => {
    const listed = (await piped("--help")).split("Example")[0].matchAll(/^ {2}(\w\S*) /gm);
    const names = Array.from(listed, ([, name]) => name).filter((name) => name !== "help");
    expect(Object.keys(cases).sort()).toEqual(names.sort());
  });

  it("recalls the digits with npx", async () => {
    const json = await folder.run("npx", "--no-install", "spikehedron", "demo", "--json");
    const matches = JSON.parse(json).results.map(({ match }: { match: number }) => match);
    expect(matches).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  });

  it("knows its version", async () => {
    expect(await piped("--version")).toBe(`${readManifest(join(ROOT, "apps/cli")).version}\n`);
  });

  for (const [name, its] of Object.entries(cases)) {
    const run = async (args: string) => (await succeed(folder, `spikehedron ${name} ${args}`)).text;
    for (const [title, test] of Object.entries(its)) {
      it(`${name} ${title}`, (context) => test(run, context));
    }
  }

  describe.skipIf(!hasTerminal)("on a terminal", () => testTerminalBehavior(folder));
}
