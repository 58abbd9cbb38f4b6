// Where the repository is, and what it publishes.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The package.json in a folder. */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Each package that goes to the registry, with its folder and manifest. */
export function publishedPackages() {
  return ["packages", "apps"]
    .flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => join(ROOT, parent, name)))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private);
}

/** All that users can import, with the paths of its source and its built types. */
export function entryPoints() {
  return publishedPackages().flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([subpath]) => !["./package.json", "./internal"].includes(subpath))
      .map(([subpath, targets]) => ({
        specifier: posix.join(manifest.name, subpath),
        source: join(folder, targets["spikehedron-source"]),
        types: join(folder, targets.types),
      })),
  );
}
