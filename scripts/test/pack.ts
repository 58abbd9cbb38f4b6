import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { runPnpm } from "../run-pnpm.js";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder outside the checkout, which holds the tarballs and the projects. */
    scratch: string;
  }
}

/** Packs the built packages, once for all tests, as publishing would. */
export function setup(project: TestProject): () => void {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "spikehedron-release-")));
  runPnpm(`--silent --filter=spikehedron... pack --pack-destination '${scratch}' > /dev/null`);
  project.provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true });
}
