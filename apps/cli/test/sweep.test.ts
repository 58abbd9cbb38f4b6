import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { writeFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { FLAGS, resultsOf, savedIn, start, succeeds, TOTAL } from "./sweep-processes.js";
import { undisturbedResults, until } from "./sweep-processes.js";
import { cli, inScratchFolder, json, ok } from "./user.js";

inScratchFolder();

let expected: string;
beforeAll(async () => void (expected = await undisturbedResults()));

it("resumes after kill -9 and after Ctrl+C, and runs no saved trial again", async () => {
  const line = `sweep ${FLAGS} -o stopped --workers`;
  const killed = start(`${line} 1`, { STALL: "1" });
  await until(() => savedIn("stopped") > 0);
  await killed.stop("SIGKILL");
  const afterKill = savedIn("stopped");
  expect(afterKill).toBeLessThanOrEqual(TOTAL / 2);

  const interrupted = start(`${line} 1 --shard 1/1`, { STALL: "1" });
  await until(() => savedIn("stopped") > afterKill);
  const { code, stderr } = await interrupted.stop("SIGINT");
  expect(code).toBe(130);
  expect(stderr).toContain(`${afterKill} of ${TOTAL} trials are in stopped already`);
  expect(stderr).toContain(`Stopped with ${savedIn("stopped")} of ${TOTAL} trials saved`);

  await succeeds(start(`${line} 2`));
  expect(resultsOf("stopped")).toBe(expected);
  const rows = readdirSync("stopped/parts").flatMap((part) =>
    readFileSync(`stopped/parts/${part}`, "utf8").split("\n").slice(1, -1),
  );
  expect(rows).toHaveLength(TOTAL);
});

it("merges shards that ran from a config file and from flags", async () => {
  mkdirSync("project");
  copyFileSync("box.mjs", "project/box.mjs");
  const { settings } = JSON.parse(readFileSync("undisturbed/manifest.json", "utf8"));
  writeFileSync("project/grid.json", `\uFEFF${JSON.stringify({ ...settings, seed: 9 })}`);
  const [first] = await Promise.all([
    succeeds(start("sweep --config project/grid.json --seed 0 --shard 1/2 -o one")),
    succeeds(start(`sweep ${FLAGS} --shard 2/2 -o two`)),
  ]);
  expect(first.stdout).toContain(`has ${TOTAL / 2} of ${TOTAL} trials`);
  expect(await cli("merge one -o merged")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`${TOTAL / 2} of ${TOTAL} trials are missing`),
  });
  expect((await ok("merge two one -o merged")).stdout).toMatch(/recalled \(95%\).*\n *\d+% \(/);
  expect(resultsOf("merged")).toBe(expected);
  expect(await json(`sweep ${FLAGS} -o merged`)).toMatchObject({
    trials: TOTAL,
    missing: 0,
    summary: { points: [{ shape: "box.mjs", trials: TOTAL }] },
  });
});

it("prints the limits that it found, and warns of what it could not store", async () => {
  const grid = "--neurons 60 --load 0.05,0.6 --flip 0,1 --reset 1.5 --trials 2 --workers 1";
  const { stdout, stderr } = await succeeds(start(`sweep ${grid} -o limits`));
  expect(stdout).toMatch(/load +flip +recalled.*\n0.05 +0 +100% \(34–100\) +1.000 +0% /);
  expect(stdout).toMatch(/flip +capacity.*\n0 +0.105 \(0.05–0.6\)\n1 +below the grid/);
  expect(stderr).toMatch(/4 of the cues count as not recalled.*over-capacity/);
});

describe("sweep refuses", () => {
  it.each([
    ["--load 0.1,,0.2", 2, /--load/],
    ["--flip 10", 2, /from 0 to 1/],
    ["--shard 3/2", 2, /I from 1 to N/],
    ["--shape ball", 2, /no shape named "ball"/],
    ["--redis user:secret@somewhere", 2, /^error: --redis must be a URL/],
    ["--redis redis://", 2, /--redis must be a URL/],
    ["--shape ./none.js", 1, /no such file/],
    ["--shape polygons:5 --neurons 2", 1, /--neurons must be/],
    ["--trials 1000000000", 1, /the limit is/],
    ["--config none.json", 1, /no such file/],
    ["--config box.mjs", 1, /not JSON/],
    ["--config undisturbed/manifest.json", 1, /it is a manifest/],
    ["--config typo.json", 1, /no setting "weight-bits".*"weightBits"/],
  ])("%s", async (flags, code, message) => {
    writeFileSync("typo.json", '{ "weight-bits": 4 }');
    const ending = await cli(`sweep ${flags} -o refused`);
    expect(ending).toMatchObject({ code, stderr: expect.stringMatching(message) });
    expect(ending.stderr).not.toMatch(/secret|unexpected\./);
    expect(existsSync("refused")).toBe(false);
  });

  it("a folder of other settings", async () => {
    const { code, stderr } = await cli(`sweep ${FLAGS} --flip 0.2 -o undisturbed`);
    expect([code, resultsOf("undisturbed")]).toEqual([1, expected]);
    expect(stderr).toMatch(/other settings: flip 0.1, not 0.2/);
  });
});
