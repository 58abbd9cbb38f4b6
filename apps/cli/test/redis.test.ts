import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { findProgram } from "../../../scripts/external-tools.js";
import { redisServer, startRedis } from "../../../scripts/test/start-redis.js";
import { resultsOf, start, succeeds, until, type Running } from "./sweep-processes.js";
import { cli, inScratchFolder } from "./user.js";

inScratchFolder();
const openssl = findProgram("openssl");

const SWEEP = "sweep --neurons 20 --reset 1.5 --trials 2 --controls 0";
const said = ({ output }: Running, text: string) => until(() => output.stderr.includes(text));

it.each([
  "worker --redis redis://:hunter2@127.0.0.1:1/mydb",
  "worker --redis http://me:hunter2@127.0.0.1:1",
  "worker --reddis=redis://:hunter2@127.0.0.1:1",
  "worker --idle redis://127.0.0.1:1?password=hunter2",
  "worker redis://:hunter2@127.0.0.1:1",
])("%s is wrong usage, and shows no password", async (line) => {
  const { code, stderr } = await cli(line);
  expect(code).toBe(2);
  expect(stderr).not.toContain("hunter2");
});

it("names the variable when its URL is malformed, and ignores it under --no-redis", async () => {
  vi.stubEnv("SPIKEHEDRON_REDIS_URL", "somewhere");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect((await cli("worker")).stderr).toMatch(/SPIKEHEDRON_REDIS_URL must be a URL/);
  await succeeds(start(`${SWEEP} --no-redis --workers 1 -o local`));
});

describe.skipIf(!redisServer)("on a server that refuses", () => {
  it("a worker and a sweep say that it is a read-only replica", async () => {
    const primary = await startRedis();
    const { url } = await startRedis(`--replicaof 127.0.0.1 ${primary.port}`);
    for (const command of ["worker --workers 1", `${SWEEP} -o replica`]) {
      const { code, stderr } = await cli(`${command} --redis ${url}`);
      expect(code).toBe(1);
      expect(stderr).toMatch(/^error: .*READONLY.*URL of its primary/m);
      expect(stderr).not.toContain("Waiting");
    }
  });

  it.each([
    ["~bull:* +@all", /NOPERM/],
    ["~* +@all -@scripting", /NOPERM/],
    ["~* +@all -rpoplpush", /can't run this command/],
  ])("a worker whose user has only %s says so", async (rights, cause) => {
    const { host } = await startRedis(`--user me on >pw ${rights}`);
    const { code, stderr } = await cli(`worker --workers 1 --redis redis://me:pw@${host}`);
    expect(code).toBe(1);
    expect(stderr).toMatch(cause);
    expect(stderr).toContain("Let this user run");
  });

  it("refuses a database that the server lacks, rather than use another", async () => {
    const { url } = await startRedis();
    const ending = await cli(`worker --redis ${url}/99`);
    expect(ending).toMatchObject({ code: 1, stderr: expect.stringMatching(/\/99 .*DB index/) });
  });
});

describe.skipIf(!redisServer).concurrent("with a Redis server", () => {
  it("a worker that cannot send its trials fails, and leaves them to another", async () => {
    const { host, url } = await startRedis("--user me on >pw ~* +@all -expire");
    const sweep = start(`${SWEEP} --redis ${url} -o handed-on`);
    const ending = await start(`worker --workers 1 --redis redis://me:pw@${host}`).ending;
    expect(ending).toMatchObject({ code: 1, stderr: expect.stringMatching(/NOPERM.*expire/) });
    const heir = start(`worker --workers 1 --redis ${url}`);
    await succeeds(sweep);
    await heir.stop("SIGINT");
  });

  it("a worker reports a server that fills up, or is gone when it leaves", async () => {
    const server = await startRedis();
    const first = start(`worker --workers 1 --redis ${server.url}`);
    await said(first, "Waiting");
    await server.ask("CONFIG SET maxmemory 1");
    expect(await first.ending).toMatchObject({ code: 1, stderr: expect.stringMatching(/OOM/) });

    await server.ask("CONFIG SET maxmemory 0");
    const second = start(`worker --workers 1 --idle 4 --redis ${server.url}`);
    await said(second, "Waiting");
    await server.kill();
    const { code, stderr } = await second.ending;
    expect(code).toBe(1);
    expect(stderr).toMatch(/warning: .*connection is lost[^]*error: Cannot reach/);
  });

  it("takes a password from the variable, keeps the database, and prints no password", async () => {
    const { host, ask } = await startRedis("--user me on >50%off ~* +@all");
    const env = { SPIKEHEDRON_REDIS_URL: `redis://me:50%off@${host}/3`, SPIKEHEDRON_DEBUG: "1" };
    const sweep = start(`${SWEEP} -o secret`, env);
    await said(sweep, `SPIKEHEDRON_REDIS_URL=redis://USER:PASSWORD@${host}/3 spikehedron worker`);
    expect((await ask("INFO keyspace")).match(/db\d+/g)).toEqual(["db3"]);
    const worker = start("worker --workers 1", env);
    const endings = [await succeeds(sweep), await worker.stop("SIGINT")];
    const wrong = await start(`worker --redis redis://you:50%off@${host}`, env).ending;
    expect(wrong).toMatchObject({ code: 1, stderr: expect.stringMatching(/WRONGPASS[^]*\n +at /) });
    const manifest = readFileSync("secret/manifest.json", "utf8");
    expect(JSON.stringify([endings, wrong, manifest])).not.toMatch(/50%(25)?off/);
  });

  it("sends the circuit and the rule's passes with a job", async () => {
    const { url } = await startRedis();
    const circuit = "--synapse-delay 0.1 --copies 2 --dale --method spikes,rate";
    const line = `${SWEEP} --networks 1 ${circuit} --rule online --epochs 5`;
    const worker = start(`worker --workers 1 --redis ${url}`);
    await succeeds(start(`${line} --redis ${url} -o circuit-there`));
    await worker.stop("SIGINT");
    await succeeds(start(`${line} --workers 1 -o circuit-here`));
    expect(resultsOf("circuit-there")).toContain(",5,0.25,0.1,2,true,rate\n");
    expect(resultsOf("circuit-there")).toBe(resultsOf("circuit-here"));
  });

  it("warns once of a policy that may drop jobs", async () => {
    const { url } = await startRedis("--maxmemory-policy allkeys-lru");
    const { stderr } = await succeeds(start(`${SWEEP} --redis ${url} --workers 1 -o evicting`));
    expect(stderr.match(/^.*noeviction/gm)).toEqual([
      expect.stringMatching(/^warning: .*keys-lru/),
    ]);
  });

  it.skipIf(!openssl)("speaks TLS, and only to a server that it trusts", async () => {
    const request =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=test " +
      "-addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem";
    execFileSync(openssl!, request.split(" "), { stdio: "ignore" });
    const { host } = await startRedis(
      "--port 0 --tls-port PORT --tls-auth-clients no --tls-key-file key.pem --tls-cert-file cert.pem",
    );
    const line = `${SWEEP} --redis REDISS://${host} --workers 1 -o encrypted`;
    expect((await start(line).ending).stderr).toMatch(/certificate.*NODE_EXTRA_CA_CERTS/);
    await succeeds(start(line, { NODE_EXTRA_CA_CERTS: "cert.pem" }));
    expect(resultsOf("encrypted")).toContain("recalled");
  });
});
