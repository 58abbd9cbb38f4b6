import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitepress";
import { findBrokenLinks } from "../scripts/find-broken-links.js";
import { nav, sidebar } from "./navigation.js";

const vue = dirname(createRequire(import.meta.url).resolve("vue/package.json"));

export default defineConfig({
  title: "spikehedron",
  description: "Associative memory in spiking networks, on the faces of a polytope.",
  lang: "en-US",
  srcDir: "../../docs",
  srcExclude: ["examples/**", "test/**"],
  markdown: { math: true },
  themeConfig: {
    logo: { src: "/logo.svg", alt: "" },
    nav,
    sidebar,
    outline: [2, 3],
    search: { provider: "local" },
  },
  transformHead: ({ siteData }) => [["link", { rel: "icon", href: `${siteData.base}logo.svg` }]],
  // VitePress finds dead links between pages. This adds anchors, menus, snippets and other hosts.
  buildEnd({ outDir, site }) {
    const broken = findBrokenLinks(outDir, site.base);
    if (broken.length > 0) throw new Error(`The site has broken links:\n${broken.join("\n")}`);
  },
  vite: {
    publicDir: fileURLToPath(new URL("../public", import.meta.url)),
    resolve: {
      conditions: ["spikehedron-source"],
      // The pages become Vue components, but lie outside this package.
      alias: [
        { find: /^vue$/, replacement: `${vue}/dist/vue.runtime.esm-bundler.js` },
        { find: /^vue\/server-renderer$/, replacement: `${vue}/server-renderer/index.mjs` },
      ],
    },
    worker: { format: "es" },
    build: { target: "es2022", reportCompressedSize: false, chunkSizeWarningLimit: 6000 },
  },
});
