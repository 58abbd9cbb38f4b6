import type { Run } from "@spikehedron/dynamics";
import type { CuedRecall } from "./recall-damaged.js";

/** A result without its latent and its recordings: small and plain, to come back from a thread. */
export interface BriefRecall
  extends Omit<CuedRecall, "latent" | "run">, Pick<Run, "method" | "methodReason" | "kernel"> {}

/** Drops what is large from a result. */
export function briefRecall({ latent: _, run, ...result }: CuedRecall): BriefRecall {
  return { ...result, method: run.method, methodReason: run.methodReason, kernel: run.kernel };
}
