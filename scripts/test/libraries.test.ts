import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { findChromium } from "../external-tools.js";
import { Project } from "./project.js";

const executablePath = findChromium();

it.each([
  ["linalg", ["linalg"], "solved 1.000 1.000"],
  ["geometry", ["geometry", "linalg"], "3 corners"],
  ["dynamics", ["dynamics", "linalg"], `simd ${Math.LN2.toFixed(4)}`],
])("%s works with only its own dependencies", async (name, needed, output) => {
  const project = new Project();
  await project.installPacked(`@spikehedron/${name}`);
  const ours = project.installed().filter((other) => other.includes("spikehedron"));
  expect(ours).toEqual(needed.map((other) => `@spikehedron/${other}`));
  expect(await project.run("node", `${name}.js`)).toBe(`${output}\n`);
});

describe("memory, installed alone", () => {
  const project = new Project();
  beforeAll(() => project.installPacked("@spikehedron/memory"));

  it("brings no Redis, HDF5 or PNG rasterizer", () => {
    expect(project.installed()).toContain("@spikehedron/dynamics");
    expect(project.installed().filter((name) => /bullmq|redis|h5wasm|resvg/.test(name))).toEqual(
      [],
    );
  });

  it("stores and recalls in a strict TypeScript program", async () => {
    const flags = ["--strict", "--module", "nodenext", "--outDir", "out"];
    await project.runTool("typescript/bin/tsc", "recall.ts", ...flags);
    expect(await project.run("node", "out/recall.js")).toBe("match 0 on simd\n");
  });

  it.skipIf(!executablePath)(
    "recalls on the SIMD kernel in a Vite page with no configuration",
    async () => {
      await project.runTool("vite/bin/vite.js", "build");
      const server = await preview({
        root: project.folder,
        preview: { host: "127.0.0.1", port: 0 },
      });
      onTestFinished(() => server.close());
      const browser = await chromium.launch({ executablePath });
      onTestFinished(() => browser.close());

      const page = await browser.newPage();
      const requested: string[] = [];
      page.on("request", (request) => requested.push(request.url()));
      const said = new Promise((resolve, reject) => {
        page.on("console", (message) => message.type() === "log" && resolve(message.text()));
        page.on("pageerror", reject);
      });
      await page.goto(server.resolvedUrls!.local[0]);
      expect(await said).toBe("match 0 on simd");

      const loaded = readdirSync(project.path("dist/assets")).filter((file) =>
        requested.some((url) => url.endsWith(file)),
      );
      const sizes = loaded.map(
        (file) => gzipSync(readFileSync(project.path(`dist/assets/${file}`))).length,
      );
      const kilobytes = sizes.reduce((sum, size) => sum + size) / 1000;
      console.log(`The Vite page loads ${kilobytes.toFixed(1)} kB of gzipped JavaScript.`);
      expect(kilobytes).toBeLessThanOrEqual(80);
    },
  );
});
