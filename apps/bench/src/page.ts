import { readFileSync } from "node:fs";
import { join } from "node:path";
import { saveFile } from "@spikehedron/formats/node";
import type { Findings } from "./section.js";

const PAGE = "performance.md";

/** The page with new text between `<!-- bench NAME -->` and the next `<!-- end -->`. */
export function replaceBlock(page: string, name: string, markdown: string): string {
  const block = new RegExp(`(?<=<!-- bench ${name} -->).*?(?=<!-- end -->)`, "s");
  if (!block.test(page)) throw new Error(`${PAGE} has no block <!-- bench ${name} -->.`);
  return page.replace(block, () => `\n\n${markdown}\n\n`);
}

export function readPage(docs: string): string {
  return readFileSync(join(docs, PAGE), "utf8");
}

/** Puts findings, by the name of their block, into the performance page and its images. */
export async function writePage(docs: string, blocks: Map<string, Findings>): Promise<void> {
  let page = readPage(docs);
  for (const [name, { markdown, images = {} }] of blocks) {
    page = replaceBlock(page, name, markdown);
    for (const [file, svg] of Object.entries(images)) {
      await saveFile(join(docs, "images", file), svg);
    }
  }
  await saveFile(join(docs, PAGE), page);
}
