import { existsSync, readFileSync } from "node:fs";

/** The version of the package that holds this code, compiled or bundled. */
export function release(): string {
  for (let folder = new URL(".", import.meta.url); ; folder = new URL("..", folder)) {
    const file = new URL("package.json", folder);
    const { version } = existsSync(file)
      ? (JSON.parse(readFileSync(file, "utf8")) as { version?: string })
      : {};
    if (version !== undefined) return version;
    if (new URL("..", folder).href === folder.href) return "unknown";
  }
}
