import { isIP } from "node:net";
import { InputError } from "@spikehedron/linalg";
import type { RedisOptions } from "ioredis";

/** What a Redis URL says. Nothing else reads the URL, ioredis included. */
export interface Address {
  readonly options: RedisOptions;
  /** The URL without its user and password, for messages. */
  readonly shown: string;
}

/** The login runs to the last @ before the query, so a password may hold / # ? and @ as they are. */
const PARTS = /^(rediss?):\/\/(?:((?:(?!\?\w+=).)*)@)?(.*)$/is;

/** Reads `redis[s]://[USER][:PASSWORD@]HOST[:PORT][/DATABASE]`. No error quotes any of it. */
export function readAddress(text: string): Address {
  const [, scheme = "", login = "", place = ""] = PARTS.exec(String(text).trim()) ?? [];
  const url = URL.canParse(`redis://${place}`) ? new URL(`redis://${place}`) : undefined;
  if (!url?.hostname || url.hash) refuse("such as redis://HOST:6379, or rediss:// for TLS");
  // The query may hold any option of ioredis. The rest of the URL overrides it.
  const { db = "", family, tls, ...query } = Object.fromEntries(url.searchParams);
  const database = url.pathname.replace(/^\/|\/$/g, "") || db;
  if (!/^\d{0,9}$/.test(database)) refuse("whose database is a number, as in redis://HOST:6379/3");

  const host = url.hostname.replace(/^\[|\]$/g, "");
  const isSecure = scheme.toLowerCase() === "rediss" || Boolean(tls);
  const [user, ...password] = login.split(":");
  const path = `${database && `/${database}`}${family ? `?family=${Number(family)}` : ""}`;
  return {
    shown: `${isSecure ? "rediss" : "redis"}://${url.host}${path}`,
    options: {
      ...query,
      ...{ host, port: Number(url.port || 6379), db: Number(database) },
      ...(login && { username: decode(user), password: decode(password.join(":")) }),
      ...(family && { family: Number(family) }),
      // Hosted servers tell their customers apart by the server name.
      ...(isSecure && { tls: isIP(host) ? {} : { servername: host } }),
    },
  };
}

function refuse(kind: string): never {
  throw new InputError(`redis must be a URL ${kind}.`, { code: "redis-url", parameter: "redis" });
}

/** Text that is not valid percent-encoding, such as `50%off`, was typed as it is meant. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
