import { access, constants, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { inFile } from "../named-file.js";
import { explainFailure } from "./explain-failure.js";

let saves = 0;

/**
 * Writes a file atomically: a full disk or a kill leaves the old file whole. It writes through a
 * symbolic link, and keeps the old file's permissions.
 */
export async function saveFile(path: string, content: Uint8Array | string): Promise<void> {
  await inFile(`Cannot write ${path}`, () => replace(path, content).catch(explainFailure));
}

async function replace(path: string, content: Uint8Array | string): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  // Renaming onto a pipe or a device, such as /dev/stdout, would replace it.
  if (old && !old.isFile()) return writeFile(path, content);
  if (old) await access(path, constants.W_OK);
  const target = old ? await realpath(path) : path;
  const draft = join(dirname(target), `.spikehedron-${process.pid}-${Date.now()}-${saves++}.tmp`);
  const file = await open(draft, "wx");
  try {
    try {
      if (old) await file.chmod(old.mode);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
