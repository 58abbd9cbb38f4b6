import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitepress";
import { findBrokenLinks } from "../scripts/find-broken-links.js";
import { nav, sidebar } from "./navigation.js";

const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const vue = dirname(createRequire(import.meta.url).resolve("vue/package.json"));
const logo = readFileSync(fromHere("../public/logo.svg"), "base64");

export default defineConfig({
  title: "spikehedron",
  description: "Associative memory in spiking networks, on the faces of a polytope.",
  lang: "en-US",
  // One shared list of all pages, and not a copy in each of them.
  metaChunk: true,
  srcDir: "../../docs",
  srcExclude: ["examples/**", "test/**"],
  markdown: {
    math: true,
    config({ renderer: { rules } }) {
      const { image } = rules;
      // A frame for each figure, in which it can scroll.
      rules.image = (...args) => `<span class="sh-figure">${image?.(...args)}</span>`;
    },
  },
  themeConfig: {
    logo: { src: "/logo.svg", alt: "" },
    nav,
    sidebar,
    outline: [2, 3],
    search: { provider: "local" },
  },
  head: [["link", { rel: "icon", href: `data:image/svg+xml;base64,${logo}` }]],
  // VitePress finds dead links between pages. This adds anchors, menus, snippets and other hosts.
  buildEnd({ outDir, site }) {
    const broken = findBrokenLinks(outDir, site.base);
    if (broken.length > 0) throw new Error(`The site has broken links:\n${broken.join("\n")}`);
  },
  vite: {
    publicDir: fromHere("../public"),
    resolve: {
      conditions: ["spikehedron-source"],
      // The pages become Vue components, but lie outside this package.
      alias: [
        { find: /^vue$/, replacement: `${vue}/dist/vue.runtime.esm-bundler.js` },
        { find: /^vue\/server-renderer$/, replacement: `${vue}/server-renderer/index.mjs` },
      ],
    },
    plugins: [
      {
        name: "keep-server-code",
        // The server's bundle only renders the pages, so trimming it would be time lost.
        config: (_, { isSsrBuild }) => ({ build: { rollupOptions: { treeshake: !isSsrBuild } } }),
      },
      {
        name: "find-dependencies",
        // VitePress's own list is looked up from docs/, in vain. Scan the playground instead.
        configResolved({ optimizeDeps }) {
          optimizeDeps.include = [];
          optimizeDeps.entries = [
            "../apps/site/src/**/*View.vue",
            "../apps/site/src/worker/main.ts",
          ];
        },
      },
    ],
    worker: { format: "es" },
    build: { target: "es2022", reportCompressedSize: false, chunkSizeWarningLimit: 6000 },
  },
});
