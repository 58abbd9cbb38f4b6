import type { InputError } from "@spikehedron/linalg";
import { UsageError } from "../usage-error.js";

/** Holds the URL where other users of the machine cannot see it, as they can see a command line. */
export const REDIS_VARIABLE = "SPIKEHEDRON_REDIS_URL";

/**
 * Does work with the URL of `--redis`, or else of the variable. `--no-redis` gives false. The
 * library alone reads the URL, and a malformed one is reported under the name that gave it.
 */
export async function withRedisUrl<Result>(
  flag: string | false | undefined,
  work: (url: string | undefined) => Promise<Result>,
): Promise<Result> {
  try {
    return await work(
      flag === false ? undefined : (flag ?? (process.env[REDIS_VARIABLE] || undefined)),
    );
  } catch (error) {
    const { code, message } = error as InputError;
    if (code !== "redis-url") throw error;
    const source = flag === undefined ? REDIS_VARIABLE : "--redis";
    throw new UsageError(message.replace("redis", source));
  }
}

/** Commander quotes a misplaced argument in its errors, and that may be a URL with a password. */
export function hideRedisUrls(message: string): string {
  return message.replace(/(rediss?:\/\/).*(@|password=)[^\s']*/gi, "$1…");
}
