import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

/** Starts a Redis server on a free loopback port for the current test, and returns its URL. */
export async function startRedis(program: string): Promise<string> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");

  const server = spawn(program, ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""]);
  onTestFinished(() => void server.kill());
  await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => `${text}`.includes("Ready to accept") && resolve(text));
    server.on("exit", () => reject(new Error("Redis did not start.")));
  });
  return `redis://127.0.0.1:${port}`;
}
