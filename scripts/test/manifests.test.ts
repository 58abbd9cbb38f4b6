import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { publishedPackages, readManifest, ROOT } from "../repository.js";

const manifests = publishedPackages().map(({ manifest }) => manifest);

// A glob would take in the private packages, which have no version, and `changeset version` would fail.
it("versions all published packages together, each by name", () => {
  const { fixed } = JSON.parse(readFileSync(join(ROOT, ".changeset/config.json"), "utf8"));
  expect(fixed[0].sort()).toEqual(manifests.map(({ name }) => name).sort());
});

it("gives the bundle the dependencies that the packages ask for", () => {
  for (const [name, range] of Object.entries(readManifest(ROOT).dependencies)) {
    const ranges = manifests.flatMap(({ dependencies }) => dependencies[name] ?? []);
    expect([...new Set(ranges)], name).toEqual([range]);
  }
});
