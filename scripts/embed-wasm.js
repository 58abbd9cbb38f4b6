// Compiles the current package's AssemblyScript and embeds it in src/generated/wasm.ts, so that
// users need no bundler configuration and the repository holds no binary.
//
// With no argument, assembly/index.ts becomes `wasmBase64`. An argument NAME turns
// assembly/NAME/index.ts into `NAMEBase64`, and NAME/ENTRY turns assembly/NAME/ENTRY.ts into
// `ENTRYBase64`. An entry named `threaded` is built for a memory that threads share.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";

const compiler = createRequire(resolve("package.json")).resolve("assemblyscript/bin/asc.js");
const binary = "src/generated/kernels.wasm";
const FLAGS = "-O3 --noAssert --runtime stub --enable simd --importMemory --use abort=".split(" ");
const THREAD_FLAGS = "--enable threads --sharedMemory --maximumMemory 65536".split(" ");

function embed(name, entry) {
  const flags = name === "threaded" ? [...FLAGS, ...THREAD_FLAGS] : FLAGS;
  execFileSync(process.execPath, [compiler, entry, "--outFile", binary, ...flags], {
    stdio: "inherit",
  });
  const base64 = readFileSync(binary, "base64");
  rmSync(binary);
  return `/** ${entry}, compiled and in base64. */
export const ${name}Base64: string = "${base64}";\n`;
}

mkdirSync("src/generated", { recursive: true });
const modules = process.argv
  .slice(2)
  .map((path) => embed(basename(path), `assembly/${path}${path.includes("/") ? "" : "/index"}.ts`));
writeFileSync("src/generated/wasm.ts", modules.join("") || embed("wasm", "assembly/index.ts"));
