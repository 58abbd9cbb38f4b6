// Compiles the current package's assembly/index.ts and embeds it in src/generated/wasm.ts,
// so that users need no bundler configuration and the repository holds no binary.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const compiler = createRequire(resolve("package.json")).resolve("assemblyscript/bin/asc.js");
const binary = "src/generated/kernels.wasm";
const flags = "-O3 --noAssert --runtime stub --enable simd --importMemory --use abort=".split(" ");

mkdirSync("src/generated", { recursive: true });
execFileSync(process.execPath, [compiler, "assembly/index.ts", "--outFile", binary, ...flags], {
  stdio: "inherit",
});
writeFileSync(
  "src/generated/wasm.ts",
  `/** The kernels in assembly/, compiled and in base64. */
export const wasmBase64: string = "${readFileSync(binary, "base64")}";\n`,
);
rmSync(binary);
