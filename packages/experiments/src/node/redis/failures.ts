import { InputError } from "@spikehedron/linalg";
import type { Address } from "./address.js";

/** The server's replies that end by themselves. */
const PASSING = /^(BUSY|LOADING|MASTERDOWN|TRYAGAIN) /;

const CURES: readonly (readonly [cause: RegExp, cure: string])[] = [
  [/READONLY/, "It is a read-only replica. Give the URL of its primary."],
  [/NOAUTH|WRONGPASS/, "Check the user and the password in the URL."],
  [/NOPERM|can't (run|access)/, "Let this user run all commands on bull:* and spikehedron:*."],
  [/OOM /, "Its memory is full. Free some, or raise its maxmemory."],
  [/DB index/, "Choose a database that the server has."],
  [/MOVED|CROSSSLOT|cluster mode/, "Redis Cluster is not supported. Use a single server."],
  [/certificate/, "If your own authority signed it, name that file in NODE_EXTRA_CA_CERTS."],
];

/** Whether the server has said no, and would again. Lost connections and lost locks heal. */
export function isRefusal({ name, message }: Error): boolean {
  return name === "ReplyError" && !PASSING.test(message);
}

/** The words of an error, less the arguments that Redis echoes, which may be the password. */
export function causeOf({ message, code }: NodeJS.ErrnoException): string {
  return (message || String(code)).replace(/, with args beginning.*| script: .*|\.?\s*$/s, "");
}

/** The error for the user. It leaves out the original, which holds the command and its arguments. */
export function explain(error: Error, { shown }: Address): InputError {
  const cause = causeOf(error);
  const [what, check] = isRefusal(error)
    ? [`Redis at ${shown} has refused a command`, "Check the server's settings and its log."]
    : [`Cannot reach Redis at ${shown}`, "Check the URL, and that the server is running."];
  const cure = CURES.find(([pattern]) => pattern.test(cause))?.[1] ?? check;
  return new InputError(`${what} (${cause}). ${cure}`);
}
