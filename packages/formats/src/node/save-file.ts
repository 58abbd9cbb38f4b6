import { randomUUID } from "node:crypto";
import {
  access,
  constants,
  open,
  readlink,
  realpath,
  rename,
  stat,
  writeFile,
} from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { inFile } from "../named-file.js";
import { noteDraft, removeAbandonedDraft } from "./draft-note.js";
import { explainFailure } from "./explain-failure.js";

/** A name has up to 255 bytes, and those of a draft and its note add up to 12. */
const LONGEST_NAME = 243;

/**
 * Writes a file atomically: a full disk or a kill leaves the old file whole. It writes through a
 * symbolic link, also one whose target is yet to be made, and keeps the old file's permissions.
 */
export async function saveFile(path: string, content: Uint8Array | string): Promise<void> {
  await saveParts(path, [content]);
}

type Parts = readonly (Uint8Array | string)[];

/** {@link saveFile} for parts that follow each other, so that they need not be joined first. */
export async function saveParts(path: string, content: Parts): Promise<void> {
  await inFile(`Cannot write ${path}`, () => replace(path, content).catch(explainFailure));
}

async function replace(path: string, content: Parts): Promise<void> {
  const old = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
  });
  // Renaming onto a pipe or a device, such as /dev/stdout, would replace it.
  if (old && !old.isFile()) return writeFile(path, content);
  if (old) await access(path, constants.W_OK);
  const target = await followLinks(path);
  if (Buffer.byteLength(basename(target)) <= LONGEST_NAME) return writeDraft(target, content);
  const short = join(dirname(target), `spikehedron-${randomUUID()}`);
  await writeDraft(short, content, old?.mode);
  await rename(short, target);
}

/** Writes a draft, and moves it onto the target. Without a mode, it gets that of the target. */
async function writeDraft(target: string, content: Parts, mode?: number): Promise<void> {
  removeAbandonedDraft(target);
  let removeNote: (() => void) | undefined;
  // The library takes a short write, as on a disk that fills up, for a whole one. So it is given
  // nothing to write, and awaits this instead.
  const fill = async (draft: string): Promise<void> => {
    removeNote = noteDraft(target, draft);
    const file = await open(draft, "w");
    try {
      for (const part of content) await file.writeFile(part);
    } finally {
      await file.close();
    }
  };
  await writeFileAtomic(target, "", {
    mode,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- its types omit that it awaits
    tmpfileCreated: fill,
  }).finally(() => removeNote?.());
}

/** Where a chain of links ends, whether or not a file is there. `stat` has ruled out a loop. */
async function followLinks(path: string): Promise<string> {
  const next = await readlink(path).catch(() => undefined);
  return next === undefined ? path : followLinks(resolve(await realpath(dirname(path)), next));
}
