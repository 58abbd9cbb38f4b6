import { appendFileSync, copyFileSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { readFileSync, writeFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { freePort, redisServer, startRedis } from "../../../scripts/test/start-redis.js";
import { FLAGS, resultsOf, savedIn, start } from "./sweep-processes.js";
import { succeeds, TOTAL, undisturbedResults, until } from "./sweep-processes.js";
import { cli, inScratchFolder } from "./user.js";

inScratchFolder();

let expected: string;
beforeAll(async () => void (expected = await undisturbedResults()));

it.each(["worker", "sweep -o unmade"])("%s says that Redis is unreachable", async (command) => {
  const address = `127.0.0.1:${await freePort()}`;
  const { code, stderr } = await cli(`${command} --redis redis://me:secret@${address}`);
  expect(code).toBe(1);
  expect(stderr).toMatch(new RegExp(`^error: Cannot reach Redis at redis://${address} .*REFUSED`));
  expect(existsSync("unmade")).toBe(false);
});

it("has no default URL", async () => {
  expect(await cli("worker")).toMatchObject({ code: 2, stderr: expect.stringMatching(/--redis/) });
});

describe.skipIf(!redisServer)("with a Redis server", () => {
  let redis: string;
  let server: Awaited<ReturnType<typeof startRedis>>;
  beforeAll(async () => {
    server = await startRedis();
    redis = `--redis ${server.url}`;
  });

  it("a worker killed in mid-trial loses nothing and doubles nothing", async () => {
    const sweeping = cli(`sweep ${FLAGS} ${redis} -o survived`);
    const doomed = start(`worker ${redis} --workers 1 --shape ./box.mjs`, { STALL: "1" });
    await until(() => savedIn("survived") > 0);
    await doomed.stop("SIGKILL");
    const heir = start(`worker ${redis} --workers 1 --shape ./box.mjs`);
    expect((await sweeping).code).toBe(0);
    expect(resultsOf("survived")).toBe(expected);
    const [part] = readdirSync("survived/parts");
    expect(readFileSync(`survived/parts/${part}`, "utf8").split("\n")).toHaveLength(TOTAL + 2);
    expect((await heir.stop("SIGINT")).code).toBe(130);
  });

  it("a sweep outlives its own kill, and a restart of Redis that forgets its jobs", async () => {
    const line = `sweep ${FLAGS} ${redis} -o restarted`;
    const killed = start(`${line} --workers 1`, { STALL: "1" });
    await until(() => savedIn("restarted") > 0);
    await killed.stop("SIGKILL");
    const resumed = start(line);
    await until(() => resumed.output.stderr.includes("already"));
    await server.kill();
    await startRedis("", server.port);
    const worker = start(`worker ${redis} --workers 1 --shape ./box.mjs`);
    await succeeds(resumed);
    await worker.stop("SIGTERM");
    expect(resultsOf("restarted")).toBe(expected);
  });

  it("two sweeps share a server, and a worker runs no module but those it was given", async () => {
    mkdirSync("other");
    copyFileSync("box.mjs", "other/box.mjs");
    appendFileSync("other/box.mjs", "// edited");
    const shared = `--redis ${(await startRedis()).url}/3`;
    const boxes = start(`sweep ${FLAGS} ${shared} -o boxes`);
    const stranger = start(`worker ${shared} --workers 1 --shape other/box.mjs`);
    await until(() => boxes.output.stderr.includes(`worker ${shared} --shape ./box.mjs`));
    await succeeds(start(`sweep --neurons 20 --reset 1.5 --trials 2 ${shared} -o cubes`));
    expect(savedIn("boxes")).toBe(0);
    const worker = start(`worker ${shared} --workers 1 --shape ./box.mjs --idle 1`);
    await succeeds(boxes);
    expect(resultsOf("boxes")).toBe(expected);
    expect((await succeeds(worker)).stderr).toContain(`Trials run: ${TOTAL}`);
    expect((await stranger.stop("SIGINT")).stderr).not.toContain("warning");
  });

  it("a sweep whose shape ends its thread, or leaves a timer that throws, harms no other", async () => {
    const boxThat = (code: string) =>
      readFileSync("box.mjs", "utf8").replace("if (", `${code}; if (`);
    writeFileSync("fatal.mjs", boxThat("process.exit()"));
    const late = `const fs = await import("node:fs"); setInterval(() => {
      if (fs.existsSync("now")) throw new Error("late");
    }, 1)`;
    writeFileSync("late.mjs", boxThat(late));
    const worker = start(`worker ${redis} --workers 1 --shape ./fatal.mjs,./late.mjs`);
    const sweep = `sweep --neurons 20 --reset 1.5 --trials 1 ${redis}`;
    const fatal = await cli(`${sweep} --shape ./fatal.mjs -o fatal`);
    expect(fatal).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/cannot run this sweep/),
    });
    expect((await cli(`${sweep} --shape ./late.mjs -o late`)).code).toBe(0);
    writeFileSync("now", "");
    expect((await cli(`${sweep} -o spared`)).code).toBe(0);
    expect((await worker.stop("SIGINT")).code).toBe(130);
  });
});
