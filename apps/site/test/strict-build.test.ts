import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { findBrokenLinks } from "../scripts/find-broken-links.js";
import { writeApi } from "../scripts/write-api.js";

function folderOf(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), "spikehedron-build-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

describe("findBrokenLinks", () => {
  const check = (html: string) =>
    findBrokenLinks(folderOf({ "index.html": html, "idea.html": '<h2 id="faces">' }), "/base/");

  it("accepts pages, anchors, settings and links that leave the site", () => {
    const addresses = ["/base/", "idea.html#faces", "#flip=0.1", "https://example.org/"];
    expect(check(addresses.map((href) => `<a href="${href}"></a>`).join(""))).toEqual([]);
  });

  it.each([
    ['<a href="gone.html">', "dead link"],
    ['<img src="/base/gone.png">', "dead link"],
    ['<a href="idea.html#gone">', "dead anchor"],
    ['<a href="/idea.html">', "leaves the base path"],
    ['<script src="https://example.org/a.js"></script>', "loads from another host"],
    ["<span>Code snippet path not found: gone.ts</span>", "gone.ts"],
  ])("reports %s", (html, fault) => expect(check(html)).toEqual([expect.stringContaining(fault)]));
});

describe("writeApi", () => {
  async function document(code: string): Promise<(page: string) => string> {
    const folder = folderOf({
      "package.json": '{ "name": "sample" }',
      "tsconfig.json": '{ "compilerOptions": { "lib": ["ES5"], "types": [] } }',
      "index.ts": `/**\n * A sample.\n * @module\n */\n${code}`,
    });
    const entries = [{ name: "sample/node", source: join(folder, "index.ts") }];
    await writeApi({ entries, tsconfig: join(folder, "tsconfig.json"), out: join(folder, "api") });
    return (page) => readFileSync(join(folder, "api", page), "utf8");
  }

  it("writes a page for an entry point, which links to one for each export", async () => {
    const read = await document("/** Counts spikes. */\nexport function count(): void {}");
    expect(read("sample-node.md")).toMatch(
      /^# @spikehedron\/sample\/node\n[^]*node\/functions\/count\.md/m,
    );
    expect(read("sample-node/functions/count.md")).toMatch(/^# .*count[^]*Counts spikes\./m);
  });

  it.each([
    ["an undocumented function", "export function count(): void {}"],
    ["an undocumented member", "/** A run. */\nexport interface Run { time: number }"],
    [
      "a type that is not exported",
      "interface Run {}\n/** Runs. */\nexport function run(run: Run): void {}",
    ],
    ["a link to nothing", "/** See {@link gone}. */\nexport const rate = 1;"],
  ])("fails on %s", (_, code) => expect(document(code)).rejects.toThrow("incomplete"));
});
