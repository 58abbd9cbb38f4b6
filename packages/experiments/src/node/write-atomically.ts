import { randomUUID } from "node:crypto";
import { existsSync, linkSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { onFile } from "./file-error.js";

/** Writes a file so that no reader, and no crash, ever sees a part of it. Makes its folder too. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  publish(path, data, renameSync);
}

/** The same, unless the file exists. Of several processes that try at once, the first one wins. */
export function writeOnce(path: string, data: string): void {
  publish(path, data, (draft) => {
    try {
      linkSync(draft, path);
    } catch {
      // Some file systems have no links.
      if (!existsSync(path)) renameSync(draft, path);
    }
  });
}

function publish(
  path: string,
  data: string | Uint8Array,
  move: (draft: string, path: string) => void,
): void {
  const draft = `${path}.${randomUUID()}.tmp`;
  onFile("write", path, () => {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(draft, data, { flush: true });
      move(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
