import { once } from "node:events";
import { connect } from "node:net";
import { findProgram } from "../../../scripts/external-tools.js";
import { freePort, startProgram, until } from "./sweep-processes.js";

export const redisServer = findProgram("redis-server");

/** Starts a server on loopback. In its settings, PORT stands for the port that it is given. */
export async function startRedis(settings = "", port?: number) {
  port ??= await freePort();
  const more = settings.replace("PORT", `${port}`).split(" ").filter(Boolean);
  const args = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", ...more];
  const server = startProgram(redisServer!, args);
  await until(() => server.output.stdout.includes("Ready to accept"));

  /** Sends a command as the default user, and returns the raw reply. */
  async function ask(command: string): Promise<string> {
    const socket = connect(port!, "127.0.0.1");
    socket.write(`${command}\r\n`);
    const [reply] = await once(socket, "data");
    socket.destroy();
    return `${reply}`;
  }
  const host = `127.0.0.1:${port}`;
  return { ...server, port, host, url: `redis://${host}`, ask };
}
