import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { onFile } from "./file-error.js";

/** The most links that a system follows in one path. */
const MAX_LINKS = 40;

/** Writes a file so that no reader, and no crash, ever sees a part of it. Makes its folder too. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  onFile("write", path, () => write(path, data));
}

/** The same, unless the file exists. Of several processes that try at once, the first one wins. */
export function writeOnce(path: string, data: string): void {
  const whole = `${path}.${randomUUID()}.tmp`;
  onFile("write", path, () => {
    write(whole, data);
    try {
      fs.linkSync(whole, path);
    } catch {
      // Some file systems have no links.
      if (!fs.existsSync(path)) fs.renameSync(whole, path);
    } finally {
      fs.rmSync(whole, { force: true });
    }
  });
}

function write(path: string, data: string | Uint8Array): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  // The library follows only links whose target exists.
  for (let links = 0; links < MAX_LINKS; links++) {
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    path = resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path));
  }
  // Its own write would pass for whole on a disk that fills up.
  writeFileAtomic.sync(path, "", { tmpfileCreated: (draft) => fs.writeFileSync(draft, data) });
}
