import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

export const REPOSITORY = fileURLToPath(new URL("../../..", import.meta.url));

/** Something that users can import. */
export interface EntryPoint {
  /** As imported, without the scope: `memory`, `formats/node`. */
  readonly name: string;
  readonly source: string;
}

interface Manifest {
  readonly exports: Record<string, { readonly "spikehedron-source"?: string }>;
}

/** Every public entry point, so that a new package or subpath cannot go undocumented. */
export function entryPoints(): EntryPoint[] {
  const packages = join(REPOSITORY, "packages");
  return readdirSync(packages, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name: folder }) => {
      const manifest = readFileSync(join(packages, folder, "package.json"), "utf8");
      return Object.entries((JSON.parse(manifest) as Manifest).exports).flatMap(
        ([subpath, { "spikehedron-source": source }]) =>
          source && subpath !== "./internal"
            ? [{ name: posix.join(folder, subpath), source: join(packages, folder, source) }]
            : [],
      );
    });
}

/** The name of an entry point's page. */
export function pageOf(name: string): string {
  return name.replaceAll("/", "-");
}
