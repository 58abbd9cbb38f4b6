// Embeds the scs-solver package in src/generated/scs.ts. As published, it imports Node's modules
// and looks for its .wasm file beside itself, and either of those breaks a bundle.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const { resolve } = createRequire(import.meta.url);
const read = (file, encoding = "utf8") => readFileSync(resolve(`scs-solver/${file}`), encoding);

// The parameters hide Node's globals, so the loader takes the same path everywhere.
const source = `// @ts-nocheck
/*! scs-solver

${read("LICENSE")}*/
function define(module, exports, require, process, __filename, __dirname) {
${read("dist/scs.js")}
return module.exports;
}

/** Starts SCS, given Emscripten's options. */
export const createScs: (options: object) => Promise<unknown> = define({}, {});

/** SCS, compiled and in base64. */
export const scsBase64: string = "${read("dist/scs.wasm", "base64")}";
`;

mkdirSync("src/generated", { recursive: true });
writeFileSync("src/generated/scs.ts", source);
