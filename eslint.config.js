import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import vue from "eslint-plugin-vue";
import globals from "globals";
import tseslint from "typescript-eslint";

const core = ["linalg", "geometry", "learning", "dynamics", "metrics"];

/** The arrows of the package map: what each package may import. */
const mayImport = {
  linalg: [],
  geometry: ["linalg"],
  learning: ["linalg", "geometry"],
  dynamics: ["linalg"],
  metrics: ["linalg"],
  memory: core,
  formats: [...core, "memory"],
  plots: [],
  experiments: [...core, "memory", "plots"],
};

const nodeOnly = {
  regex: "^node:|(^|/)node(/|$)",
  message: "Packages run in a browser. Move this to src/node.",
};

function importRules([name, allowed]) {
  const againstArrows = {
    regex: `^@spikehedron/(?!(${[name, ...allowed].join("|")})(/|$))|/(packages|apps)/`,
    message: `${name} may import only: ${allowed.join(", ") || "no other package"}.`,
  };
  const restrict = (folder, ...patterns) => ({
    files: [`packages/${name}/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  });
  return [restrict("src", againstArrows, nodeOnly), restrict("src/node", againstArrows)];
}

export default defineConfig(
  globalIgnores(["**/dist", "apps/python/build", "**/generated", "**/.vitepress/{cache,.temp}"]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      // A released signature never changes, so a wider one stands beside it.
      "@typescript-eslint/unified-signatures": "off",
    },
  },
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["packages/*/src/**/*.ts", "apps/{cli,bench}/src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { project: "./tsconfig.json", tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["apps/site/**/*.vue"],
    extends: [vue.configs["flat/recommended-error"]],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    rules: {
      // Prettier lays out the templates, and TypeScript knows which props may be missing.
      ...vue.configs["no-layout-rules"].rules,
      "vue/require-default-prop": "off",
    },
  },
  { files: ["**/test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  Object.entries(mayImport).flatMap(importRules),
);
