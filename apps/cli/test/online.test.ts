import { expect, it } from "vitest";
import { inScratchFolder, json, matches, ok, refused, writeRandom } from "./user.js";

inScratchFolder();

it("learns online, and keeps the passes in the memory file", async () => {
  writeRandom("four.csv", 4, 60);
  const { stdout, stderr } = await ok("store four.csv --rule online --epochs 8 -o memory.npz");
  expect(stdout + stderr).toContain("rule online (8 epochs)");
  expect(await matches("recall memory.npz four.csv --flip 0.1")).toEqual([0, 1, 2, 3]);
  await ok("forget memory.npz 0 -o fewer.npz");
  expect(await json("info fewer.npz")).toMatchObject({ patterns: 3, rule: "online", epochs: 8 });
});

it("warns of too few passes, and takes --epochs only for this rule", async () => {
  writeRandom("many.csv", 12, 40);
  expect((await ok("check many.csv --rule online --epochs 1")).stderr).toMatch(/More passes/);
  expect(await refused("check many.csv --epochs 3", 2)).toMatch(/--epochs needs --rule online/);
});
