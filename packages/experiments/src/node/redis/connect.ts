import { once } from "node:events";
import { InputError } from "@spikehedron/linalg";
import { Redis, type RedisOptions } from "ioredis";

const PATIENCE_MS = 5000;

/** A URL without its password, for messages. It must name a host, since there is no default. */
export function describeUrl(url: string): string {
  const { protocol, host } = URL.canParse(url) ? new URL(url) : { protocol: "", host: "" };
  if (/^rediss?:$/.test(protocol) && host !== "") return `${protocol}//${host}`;
  throw new InputError("redis must be a URL such as redis://HOST:6379, or rediss:// for TLS.");
}

/** Connects, or fails at the first try. A connection that breaks later is made again. */
export async function connect(url: string, options: RedisOptions): Promise<Redis> {
  const shown = describeUrl(url);
  const client = new Redis(url, { ...options, retryStrategy: () => 500, disconnectTimeout: 100 });
  // What goes wrong later reaches the commands that it affects.
  client.on("error", () => {});
  try {
    await once(client, "ready", { signal: AbortSignal.timeout(PATIENCE_MS) });
    return client;
  } catch (error) {
    client.disconnect();
    const { name, message, code } = error as NodeJS.ErrnoException;
    const cause = name === "AbortError" ? `no answer in ${PATIENCE_MS / 1000} s` : message || code;
    throw new InputError(
      `Cannot reach Redis at ${shown} (${cause}). Check the URL, and that the server is running.`,
    );
  }
}
