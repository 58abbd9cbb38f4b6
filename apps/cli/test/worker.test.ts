import { appendFileSync, copyFileSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { findProgram } from "../../../scripts/external-tools.js";
import { FLAGS, freePort, resultsOf, savedIn, start, startProgram } from "./sweep-processes.js";
import { succeeds, TOTAL, undisturbedResults, until, type Running } from "./sweep-processes.js";
import { cli, inScratchFolder } from "./user.js";

inScratchFolder();
const redisServer = findProgram("redis-server");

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
  let [port, redis] = [0, ""];
  let server: Running;

  async function startServer(): Promise<void> {
    const args = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""];
    server = startProgram(redisServer!, args);
    await until(() => server.output.stdout.includes("Ready to accept"));
  }
  beforeAll(async () => {
    port = await freePort();
    redis = `--redis redis://127.0.0.1:${port}`;
    await startServer();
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
    await server.stop("SIGKILL");
    await startServer();
    const worker = start(`worker ${redis} --workers 1 --shape ./box.mjs`);
    await succeeds(resumed);
    await worker.stop("SIGTERM");
    expect(resultsOf("restarted")).toBe(expected);
  });

  it("a worker runs no module but those that its own user named", async () => {
    mkdirSync("other");
    copyFileSync("box.mjs", "other/box.mjs");
    appendFileSync("other/box.mjs", "// edited");
    for (const [flag, message] of [
      ["", /was not given the shape box.mjs/],
      [" --shape other/box.mjs", /Its box.mjs is not the sweep's/],
    ] as const) {
      const sweeping = cli(`sweep ${FLAGS} ${redis} -o refused`);
      const worker = start(`worker ${redis} --workers 1 --idle 3${flag}`);
      expect(await sweeping).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
      expect((await succeeds(worker)).stderr).toContain("Trials run: 0");
    }
  });
});
