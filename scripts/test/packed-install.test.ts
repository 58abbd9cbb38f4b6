import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { entryPoints, ROOT } from "../repository.js";
import { testCommand } from "./command-suite.js";
import { Project } from "./project.js";

const HEAVY = {
  Redis: /bullmq|ioredis/,
  HDF5: /h5wasm/,
  PNG: /resvg/,
  JPEG: /jpeg-js/,
  XML: /saxes/,
  QP: /generated\/scs/,
};
const MAIN = "node_modules/spikehedron/dist/main.js";
const EVERYTHING = entryPoints()
  .map(({ specifier }, i) => `export * as entry${i} from "${specifier}";\n`)
  .join("");

const project = new Project();
beforeAll(() => project.installPacked("spikehedron"));

testCommand(project);

/** The heavy parts that Node loads when given these arguments. */
async function heavyPartsOf(line: string): Promise<string[]> {
  project.write("loaded.txt", "");
  await project.run("node", "--loader", "./trace-loads.js", ...line.split(" "));
  const loaded = project.read("loaded.txt");
  expect(loaded).toContain("@spikehedron/");
  return Object.entries(HEAVY).flatMap(([part, files]) => (files.test(loaded) ? [part] : []));
}

it("loads no heavy part for an import, or for the demo", async () => {
  project.write("everything.js", EVERYTHING);
  expect(await heavyPartsOf("everything.js")).toEqual([]);
  expect(await heavyPartsOf(`${MAIN} demo`)).toEqual([]);
});

it("loads a heavy part when it is used", async () => {
  const store = "store patterns.csv --mask mask.csv -o traced.npz";
  expect(await heavyPartsOf(`${MAIN} ${store}`)).toEqual(["QP"]);
  const recall = "recall traced.npz patterns.csv --rows 0 --spikes traced.h5 --picture traced.png";
  expect(await heavyPartsOf(`${MAIN} ${recall}`)).toEqual(["HDF5", "PNG"]);
});

it("has types that compile strictly, for every entry point", async () => {
  project.write("all-types.ts", EVERYTHING);
  const node = ["--typeRoots", join(ROOT, "node_modules/@types"), "--types", "node"];
  const flags = ["--strict", "--noEmit", "--module", "nodenext", ...node];
  expect(await project.runTool("typescript/bin/tsc", "all-types.ts", ...flags)).toBe("");
});
