import { availableParallelism, cpus, machine, totalmem, type } from "node:os";
import type { Peers } from "./peers.js";

/** The hardware and the versions. */
export function describeMachine({ versions }: Peers): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const lines = new Set([
    [
      cpus()[0]?.model.trim(),
      `${availableParallelism()} cores`,
      memory,
      `${type()} ${machine()}`,
      `Node ${process.versions.node}`,
    ].join(", "),
    ...versions.map((has) =>
      Object.entries(has)
        .map((entry) => entry.join(" "))
        .join(", "),
    ),
  ]);
  return [...lines].map((line) => `- ${line}`).join("\n");
}
