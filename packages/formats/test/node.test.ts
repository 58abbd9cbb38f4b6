import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { Readable } from "node:stream";
import { store } from "@spikehedron/memory";
import { zipSync } from "fflate";
import { afterEach, describe, expect, test, vi } from "vitest";
import { concatenate } from "../src/bytes/concatenate.js";
import { zipParts } from "../src/bytes/zip-parts.js";
import { limits, writeMemory } from "../src/index.js";
import { loadFile, loadFiles, saveFile, saveMemory } from "../src/node/index.js";
import { bits, refusal, scratchFolder } from "./support.js";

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

test("a name of the greatest length is written", async () => {
  const [folder, name] = [newFolder(), "n".repeat(255)];
  for (const content of ["old", "new"]) await saveFile(join(folder, name), content);
  expect([read(join(folder, name)), fs.readdirSync(folder)]).toEqual(["new", [name]]);
});

describe.skipIf(process.platform === "win32")("on a system with links and signals", () => {
  test("a chain of links is followed to a file that is yet to be made", async () => {
    const folder = newFolder();
    fs.mkdirSync(join(folder, "runs"));
    fs.symlinkSync("runs/latest", join(folder, "link"));
    fs.symlinkSync("7.npz", join(folder, "runs/latest"));
    await saveFile(join(folder, "link"), "new");
    expect(read(join(folder, "runs/7.npz"))).toBe("new");
    expect(fs.readlinkSync(join(folder, "link"))).toBe("runs/latest");

    fs.symlinkSync("loop", join(folder, "loop"));
    expect(await refusal(saveFile(join(folder, "loop"), ""))).toContain("in a circle");
  });

  /** A writer that sends itself a signal halfway through. */
  const KILLED_WRITER = `
    import { open } from "node:fs/promises";
    import { saveFile } from "${new URL("../dist/node/index.js", import.meta.url).href}";
    const [path, signal] = process.argv.slice(1);
    Object.getPrototypeOf(await open(path)).writeFile = async function () {
      await this.write("ne");
      process.kill(process.pid, signal);
      await new Promise((resolve) => setTimeout(resolve, 20_000));
    };
    await saveFile(path, "new");`;

  test.each(["SIGINT", "SIGTERM", "SIGKILL"])("%s leaves the old file whole", async (signal) => {
    const folder = newFolder();
    const path = join(folder, "memory.npz");
    // The user's backup is named as a draft is.
    const own = ["memory.npz", "memory.npz.1"];
    for (const name of own) fs.writeFileSync(join(folder, name), "old");
    const args = ["--input-type=module", "--eval", KILLED_WRITER, path, signal];
    expect(spawnSync(process.execPath, args).signal).toBe(signal);
    expect(read(path)).toBe("old");
    if (signal === "SIGKILL") {
      expect(fs.readdirSync(folder).length).toBeGreaterThan(own.length);
      await saveFile(path, "new");
    }
    expect(fs.readdirSync(folder)).toEqual(own);
  });
});

test("saveMemory writes the bytes of writeMemory", async () => {
  const memory = await store(bits("0101010101", "1111100000"));
  const path = join(newFolder(), "memory.npz");
  await saveMemory(path, memory);
  expect(new Uint8Array(fs.readFileSync(path))).toEqual(writeMemory(memory));
});

test("an archive in parts is the one that fflate writes, with or without Node's checksum", async () => {
  const [first, second] = [Uint8Array.of(1, 2, 3), new Uint8Array(300).fill(7)];
  const whole = { "a.npy": concatenate([first, second]), "bände.npy": new Uint8Array(0) };
  const expected = zipSync(whole, { level: 0, mtime: new Date(1980, 0, 1, 12) });
  const files = new Map([
    ["a.npy", [first, new Uint8Array(0), second]],
    ["bände.npy", []],
  ]);
  expect(concatenate(zipParts(files))).toEqual(expected);

  vi.resetModules();
  vi.spyOn(process, "getBuiltinModule").mockReturnValue({});
  const inBrowser = await import("../src/bytes/zip-parts.js");
  expect(concatenate(inBrowser.zipParts(files))).toEqual(expected);
});
