import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { filterProblems } from "@arethetypeswrong/core/problems";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { ROOT } from "../repository.js";
import { tarballs } from "./project.js";

/** The packages that a module imports, or in which it looks up a file. */
function packagesUsedBy(code: string): string[] {
  const imported = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
  const lookedUp = [...code.matchAll(/require\.resolve\(["`]([^"`]+)/g)].map(([, path]) => path);
  return [...imported, ...lookedUp]
    .filter((specifier) => !/^(\.|node:)/.test(specifier))
    .map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)![0]);
}

describe.each(Object.entries(tarballs))("the tarball of %s", (name, path) => {
  const bytes = new Uint8Array(readFileSync(path));
  const tarball = createPackageFromTarballData(bytes);
  const prefix = `/node_modules/${name}/`;
  const files = tarball.listFiles().map((file) => file.slice(prefix.length));
  const read = (file: string) => tarball.readFile(prefix + file);
  const manifest = JSON.parse(read("package.json"));
  const built = files.filter((file) => /^dist\/.*\.(js|d\.ts)$/.test(file));

  it("passes publint", async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  // The command exports nothing.
  if (!manifest.bin) {
    it("passes attw, as ES modules for Node and for bundlers", async () => {
      const analysis = await checkPackage(tarball);
      if (!analysis.types) expect.fail("It has no types.");
      for (const resolutionKind of ["node16-esm", "bundler"] as const) {
        expect(filterProblems(analysis, { resolutionKind })).toEqual([]);
      }
    });
  }

  it("has its metadata, README and license, and no tests", () => {
    expect(manifest).toMatchObject({
      license: "MIT",
      sideEffects: false,
      engines: { node: ">=20" },
    });
    expect(manifest).toHaveProperty("exports");
    expect(read("README.md")).toContain(name);
    expect(read("LICENSE")).toBe(readFileSync(`${ROOT}/LICENSE`, "utf8"));
    const expected =
      /^(dist\/|src\/.*\.ts$|(package\.json|README\.md|LICENSE|NOTICE|CHANGELOG\.md)$)/;
    expect(files.filter((file) => !expected.test(file))).toEqual([]);
    if (files.includes("dist/digits/index.js")) expect(read("NOTICE")).toContain("LeCun");
  });

  it("depends on exactly what it uses, and on this version of its siblings", () => {
    const used = new Set(built.flatMap((file) => packagesUsedBy(read(file))));
    const { dependencies = {}, version } = manifest;
    expect(Object.keys(dependencies).sort()).toEqual([...used].sort());
    for (const sibling of used) {
      if (sibling in tarballs) expect(dependencies[sibling]).toBe(`^${version}`);
    }
  });

  it("has source maps that lead to its sources", () => {
    expect(built).not.toEqual([]);
    for (const file of built) {
      const beside = (other: string) => posix.join(posix.dirname(file), other);
      const [, map] = /sourceMappingURL=(\S+)\s*$/.exec(read(file))!;
      expect(files).toContain(beside(JSON.parse(read(beside(map))).sources[0]));
    }
  });
});
