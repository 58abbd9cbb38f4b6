// A fingerprint of all that the bundle is made from, kept beside it.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { publishedPackages, readManifest, ROOT } from "../repository.js";

const STAMP = join(ROOT, "dist/sources.sha256");

function filesIn(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

function fingerprint() {
  const shared = [
    "pnpm-lock.yaml",
    "tsconfig.base.json",
    "scripts/bundle",
    "scripts/embed-wasm.js",
  ];
  const sources = publishedPackages().flatMap(({ folder }) =>
    ["package.json", "src", "assembly", "scripts"].map((name) => join(folder, name)),
  );
  const hash = createHash("sha256");
  for (const file of [...shared.map((path) => join(ROOT, path)), ...sources].flatMap(filesIn)) {
    hash.update(relative(ROOT, file)).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/** Records that the bundle matches the sources as they are now. */
export function stampBundle() {
  writeFileSync(STAMP, fingerprint());
}

/** Whether the bundle matches the sources, and what it leaves out is installed. */
export function isBundleFresh() {
  const installed = Object.keys(readManifest(ROOT).dependencies).every((name) =>
    existsSync(join(ROOT, "node_modules", name)),
  );
  return installed && existsSync(STAMP) && readFileSync(STAMP, "utf8") === fingerprint();
}
