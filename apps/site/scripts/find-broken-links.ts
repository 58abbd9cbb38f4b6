import { Parser } from "htmlparser2";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";

/** Stands for wherever the site is served. */
const ORIGIN = "https://site.invalid";
/** What VitePress prints in place of a snippet whose file is missing. */
const MISSING_SNIPPET = /Code snippet path not found: [^<]*/g;

interface Page {
  readonly ids: Set<string>;
  /** `isLoaded` tells what the browser fetches by itself from what a reader may click. */
  readonly references: { address: string; isLoaded: boolean }[];
  readonly missingSnippets: string[];
}

/** A line for each dead link, dead anchor, missing snippet and load from another host. */
export function findBrokenLinks(folder: string, base: string): string[] {
  const pages = new Map(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".html"))
      .map((file) => [file.replaceAll(sep, "/"), readPage(join(folder, file))]),
  );

  function faultOf({ origin, protocol, pathname, hash }: URL, isLoaded: boolean): string | false {
    if (origin !== ORIGIN) return isLoaded && protocol !== "data:" && "loads from another host";
    if (!pathname.startsWith(base)) return "leaves the base path";
    const file = decodeURIComponent(pathname.replace(/\/$/, "/index.html").slice(base.length));
    if (!existsSync(join(folder, file))) return "dead link";
    // A fragment with "=" in it holds settings of the playground.
    const anchor = hash.includes("=") ? "" : decodeURIComponent(hash.slice(1));
    return anchor !== "" && pages.get(file)?.ids.has(anchor) === false && "dead anchor";
  }

  const lines = [...pages].flatMap(([file, { references, missingSnippets }]) => [
    ...missingSnippets.map((message) => `${file}: ${message}`),
    ...references.flatMap(({ address, isLoaded }) => {
      const fault = faultOf(new URL(address, ORIGIN + base + file), isLoaded);
      return fault ? [`${file}: ${fault}: ${address}`] : [];
    }),
  ]);
  return [...new Set(lines)];
}

function readPage(path: string): Page {
  const html = readFileSync(path, "utf8");
  const page: Page = {
    ids: new Set(),
    references: [],
    missingSnippets: html.match(MISSING_SNIPPET) ?? [],
  };
  const parser = new Parser({
    onopentag(tag, { id, href, src }) {
      if (id) page.ids.add(id);
      const address = src ?? href;
      if (address) page.references.push({ address, isLoaded: tag !== "a" });
    },
  });
  parser.end(html);
  return page;
}
