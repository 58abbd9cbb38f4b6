import { createReadStream, readFileSync, statSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "@spikehedron/linalg";
import { concatenate } from "../bytes/concatenate.js";
import { checkLimit, limits } from "../limits.js";
import { inFile, type NamedFile } from "../named-file.js";
import { orderFolder } from "../order-folder.js";
import { explainFailure } from "./explain-failure.js";

/** Loads one file. The path `-` is standard input. */
export async function loadFile(path: string): Promise<NamedFile> {
  const name = path === "-" ? "stdin" : path;
  return { name, bytes: await inFile(name, () => loadBytes(path).catch(explainFailure)) };
}

/**
 * Loads files and folders, for `readPatterns` or `readCues`. A folder gives its files in natural
 * order, without hidden and system files or subfolders. The path `-` is standard input.
 */
export async function loadFiles(paths: readonly string[]): Promise<NamedFile[]> {
  const files: NamedFile[] = [];
  let total = 0;
  for (const path of paths) {
    for (const member of await inFile(path, () => expand(path).catch(explainFailure))) {
      const file = await loadFile(member);
      await inFile(path, () =>
        checkLimit((total += file.bytes.length), 2 * limits.fileBytes, "bytes in all"),
      );
      files.push(file);
    }
  }
  return files;
}

async function expand(path: string): Promise<string[]> {
  if (path === "-" || !(await stat(path)).isDirectory()) return [path];
  const members = orderFolder((await readdir(path)).map((name) => ({ name })))
    .map(({ name }) => join(path, name))
    .filter((member) => statSync(member, { throwIfNoEntry: false })?.isFile() ?? true);
  if (members.length > 0) return members;
  throw new InputError("this folder holds no files. Subfolders are not searched: name them too.");
}

async function loadBytes(path: string): Promise<Uint8Array> {
  if (path === "-") {
    if (process.stdin.isTTY)
      throw new InputError("nothing is piped in. Pipe a file in, or give its path.");
    return collect(process.stdin);
  }
  // After a plain stat of a pipe, Node 20 no longer follows symbolic links to the modules it loads.
  const stats = statSync(path, { bigint: true });
  // A pipe has no size to check beforehand.
  if (!stats.isFile()) return collect(createReadStream(path));
  checkLimit(Number(stats.size), limits.fileBytes, "bytes");
  // For a folder of small pictures, this is many times quicker than the asynchronous call.
  return readFileSync(path);
}

async function collect(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkLimit((size += chunk.length), limits.fileBytes, "bytes or more");
    chunks.push(chunk);
  }
  return concatenate(chunks);
}
