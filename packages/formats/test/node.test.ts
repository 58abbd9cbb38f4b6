import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { Readable } from "node:stream";
import { afterEach, expect, test, vi } from "vitest";
import { limits } from "../src/index.js";
import { loadFile, loadFiles, saveFile } from "../src/node/index.js";
import { refusal, scratchFolder } from "./support.js";

const root = scratchFolder();
const newFolder = () => fs.mkdtempSync(join(root, "case-"));
const read = (path: string) => fs.readFileSync(path, "utf8");
afterEach(() => vi.restoreAllMocks());

test("a folder gives its files in natural order, without clutter", async () => {
  const folder = newFolder();
  const wanted = ["a2.png", "A03.png", "a10.png", "b.png"];
  for (const name of [...wanted, ".DS_Store", "._a2.png", "Thumbs.db", "b.png~", "README.md"]) {
    fs.writeFileSync(join(folder, name), "");
  }
  fs.mkdirSync(join(folder, "more"));
  expect((await loadFiles([folder])).map(({ name }) => name)).toEqual(
    wanted.map((name) => join(folder, name)),
  );
});

test("- is standard input", async () => {
  const input = Readable.from([Uint8Array.of(1), Uint8Array.of(2)]);
  vi.spyOn(process, "stdin", "get").mockReturnValue(input as typeof process.stdin);
  expect(await loadFiles(["-"])).toEqual([{ name: "stdin", bytes: Uint8Array.of(1, 2) }]);
});

test("what cannot be loaded is named", async () => {
  const folder = newFolder();
  expect(await refusal(loadFiles([folder]))).toContain("holds no files");
  expect(await refusal(loadFile(folder))).toContain("it is a folder");
  const path = join(folder, "big");
  expect(await refusal(loadFiles([path]))).toBe(
    `${path}: there is no such file or folder. Check the path.`,
  );
  fs.writeFileSync(path, "");
  fs.truncateSync(path, limits.fileBytes + 1);
  expect(await refusal(loadFiles([path]))).toContain("the limit is");
});

test("a disk that fills up leaves the old file whole, during the write and after it", async () => {
  const folder = newFolder();
  const path = join(folder, "memory.npz");
  await saveFile(path, "old");
  const handle = await open(path);
  await handle.close();
  vi.spyOn(Object.getPrototypeOf(handle), "writeFile").mockImplementation(async function (
    this: typeof handle,
  ) {
    await this.write("ne");
    // This is what a kill would leave.
    expect(read(path)).toBe("old");
    throw Object.assign(new Error("full"), { code: "ENOSPC", syscall: "write" });
  });
  expect(await refusal(saveFile(path, "new"))).toContain("the disk is full");
  expect([read(path), fs.readdirSync(folder)]).toEqual(["old", ["memory.npz"]]);
});

test("a bad path to write is named", async () => {
  expect(await refusal(saveFile(join(root, "missing", "a"), ""))).toContain(
    "no such file or folder",
  );
  expect(await refusal(saveFile(root, ""))).toContain("it is a folder");
});

test.skipIf(process.platform === "win32")(
  "links, permissions and pipes survive a save",
  async () => {
    const folder = newFolder();
    const [file, link, pipe] = ["file", "link", "pipe"].map((name) => join(folder, name));
    fs.writeFileSync(file, "old", { mode: 0o600 });
    fs.symlinkSync(file, link);
    await saveFile(link, "new");
    expect([read(file), fs.statSync(file).mode & 0o777, fs.readlinkSync(link)]).toEqual([
      "new",
      0o600,
      file,
    ]);
    execFileSync("mkfifo", [pipe]);
    const [{ bytes }] = await Promise.all([loadFile(pipe), saveFile(pipe, "01")]);
    expect([...bytes]).toEqual([48, 49]);
  },
);
