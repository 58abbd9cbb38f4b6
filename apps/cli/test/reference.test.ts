import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { createProgram } from "../src/program.js";
import { ok } from "./user.js";

const PAGE = fileURLToPath(new URL("../../../docs/reference/cli.md", import.meta.url));
const MARK =
  "<!-- The rest is each command's --help. Update it: npx vitest run apps/cli/test/reference -u -->";

const names = createProgram().commands.map((command) => command.name());
const helpOf = async (name: string) => (await ok(`${name} --help`)).stdout.trimEnd();

it("keeps the reference page true to --help", async () => {
  const sections = [readFileSync(PAGE, "utf8").split(MARK)[0] + MARK];
  for (const name of ["", ...names]) {
    sections.push(`## ${name || "Commands"}`, `\`\`\`text\n${await helpOf(name)}\n\`\`\``);
  }
  await expect(`${sections.join("\n\n")}\n`).toMatchFileSnapshot(PAGE);
});

it.each(names)("%s has examples that parse, in a help of 80 columns", async (name) => {
  const help = await helpOf(name);
  expect(help.split("\n").filter((line) => line.length > 80)).toEqual([]);
  const examples = help.replaceAll("\\\n", "").match(/^ {2}spikehedron .*/gm) ?? [];
  expect(examples.length).toBeGreaterThan(0);
  for (const example of examples) {
    const program = createProgram();
    for (const command of program.commands) command.action(() => {});
    const args = example.trim().split(/ +/).slice(1);
    await expect(program.parseAsync(args, { from: "user" })).resolves.toBe(program);
  }
});
