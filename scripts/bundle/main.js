// Bundles the command from source into dist/bin, so that it runs without the workspace.
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { entryPoints, readManifest, ROOT } from "../repository.js";
import { stampBundle } from "./stamp.js";

const DIST = join(ROOT, "dist");

/** A user's shape may import these, though an install from git has no such packages. */
const lent = entryPoints().filter(({ specifier }) => /\/(geometry|linalg)\b/.test(specifier));
const lentName = (specifier) => specifier.slice(1).replaceAll("/", "-");

/** Users' modules are imported through the import-module.js beside this file, which lends those. */
const userModules = {
  name: "user-modules",
  setup({ onResolve }) {
    const path = join(ROOT, "scripts/bundle/import-module.js");
    onResolve({ filter: /^\.\/import-module\.js$/ }, () => ({ path }));
  },
};

rmSync(DIST, { recursive: true, force: true });
await build({
  absWorkingDir: ROOT,
  // Threads and hooks are found by name, beside the code that starts them.
  entryPoints: {
    main: "apps/cli/src/main.ts",
    "recall-thread": "packages/memory/src/node/recall-thread.ts",
    "sweep-thread": "packages/experiments/src/node/threads/sweep-thread.ts",
    "resolve-hook": "scripts/bundle/resolve-hook.js",
    ...Object.fromEntries(lent.map(({ specifier, source }) => [lentName(specifier), source])),
  },
  outdir: join(DIST, "bin"),
  bundle: true,
  // What is imported on demand stays in a file of its own.
  splitting: true,
  platform: "node",
  target: "node20",
  format: "esm",
  conditions: ["spikehedron-source"],
  // Native code, fonts and the thread pool need their own files.
  external: Object.keys(readManifest(ROOT).dependencies),
  plugins: [userModules],
  define: {
    // write-file-atomic hashes this CommonJS global into the names of its drafts.
    __filename: "import.meta.url",
    LENT_FILES: JSON.stringify(
      Object.fromEntries(lent.map(({ specifier }) => [specifier, `./${lentName(specifier)}.js`])),
    ),
  },
  // Bundled CommonJS still requires Node's own modules.
  banner: {
    js: `import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);`,
  },
  logLevel: "error",
});

// The command, and each sweep folder, take their version from the nearest package.json.
const { version } = readManifest(join(ROOT, "apps/cli"));
writeFileSync(join(DIST, "package.json"), `${JSON.stringify({ version, type: "module" })}\n`);
copyFileSync(join(ROOT, "packages/experiments/NOTICE"), join(DIST, "NOTICE"));
stampBundle();
