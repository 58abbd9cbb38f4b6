import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { connect, createServer, type AddressInfo } from "node:net";
import { afterAll } from "vitest";
import { findProgram } from "../external-tools.js";

export const redisServer = findProgram("redis-server");

const servers: ChildProcess[] = [];
afterAll(() => servers.forEach((server) => server.kill("SIGKILL")));

/** A loopback port that nothing listens on. */
export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/**
 * Starts a Redis server on loopback, which ends with this file's tests at the latest. In its
 * settings, PORT stands for its port.
 */
export async function startRedis(settings = "", wantedPort?: number) {
  const port = wantedPort ?? (await freePort());
  const line = `--bind 127.0.0.1 --port PORT ${settings}`.replaceAll("PORT", `${port}`);
  const server = spawn(redisServer!, ["--save", "", ...line.trim().split(" ")]);
  servers.push(server);
  await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => `${text}`.includes("Ready to accept") && resolve(text));
    server.on("exit", () => reject(new Error("Redis did not start.")));
  });

  /** Sends a command as the default user, and returns the raw reply. */
  async function ask(command: string): Promise<string> {
    const socket = connect(port, "127.0.0.1");
    socket.write(`${command}\r\n`);
    const [reply] = await once(socket, "data");
    socket.destroy();
    return `${reply}`;
  }
  const kill = () => (server.kill("SIGKILL"), once(server, "close"));
  const host = `127.0.0.1:${port}`;
  return { port, host, url: `redis://${host}`, ask, kill };
}
