import { once } from "node:events";
import { Redis, type RedisOptions } from "ioredis";
import type { Address } from "./address.js";
import { causeOf, explain } from "./failures.js";

const PATIENCE_MS = 5000;

/** Connects, or fails at the first try. A connection that breaks later is made again. */
export async function connect(
  address: Address,
  options: RedisOptions,
  onWarning?: (message: string) => void,
): Promise<Redis> {
  const client = new Redis({
    ...address.options,
    ...options,
    retryStrategy: () => 500,
    disconnectTimeout: 100,
  });
  // Without a listener, ioredis prints each failed attempt. The commands that wait report them.
  client.on("error", () => {});
  try {
    await once(client, "ready", { signal: AbortSignal.timeout(PATIENCE_MS) });
  } catch (error) {
    client.disconnect();
    const isSilent = (error as Error).name === "AbortError";
    const cause = isSilent ? new Error(`no answer in ${PATIENCE_MS / 1000} s`) : (error as Error);
    throw explain(cause, address);
  }
  const risk = await evictionRisk(client);
  if (risk !== undefined) {
    onWarning?.(`Redis at ${address.shown} ${risk}. Set its maxmemory-policy to noeviction.`);
  }
  return client;
}

/** BullMQ needs every key to stay. This asks INFO, since hosted servers often forbid CONFIG. */
async function evictionRisk(client: Redis): Promise<string | undefined> {
  try {
    const policy = /^maxmemory_policy:(\S+)/m.exec(await client.info("memory"))?.[1];
    if (policy === undefined || policy === "noeviction") return undefined;
    return `has the eviction policy ${policy}, so it may drop jobs when its memory is full`;
  } catch (error) {
    return `does not say whether it may drop jobs (${causeOf(error as Error)})`;
  }
}

/** BullMQ's own look at the server would print a second warning, past `onWarning`. */
export const QUIET = { skipVersionCheck: true };
