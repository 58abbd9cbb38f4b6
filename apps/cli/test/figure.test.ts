import { existsSync } from "node:fs";
import { expect, it } from "vitest";
import { inScratchFolder, ok, refused } from "./user.js";

inScratchFolder();

it("writes a figure with its data, and lists the files", async () => {
  const { stdout } = await ok("figure 1 --quick -o made/here");
  expect(stdout).toMatch(/figure-1\.svg[^]*figure-1\.png[^]*\.csv/);
  expect(stdout.trim().split("\n").every(existsSync)).toBe(true);
});

it("refuses an unknown figure before it starts any", async () => {
  expect(await refused("figure 1 9 -o none/", 2)).toMatch(/no figure 9\. Choose 1, 2/);
  expect(existsSync("none")).toBe(false);
});
