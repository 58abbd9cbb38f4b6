import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { chromium, type BrowserContextOptions, type Page } from "playwright-core";
import sirv from "sirv";
import { expect, onTestFinished } from "vitest";

const BASE = "/some/course/";
const QUIET = ["gpu", "quic", "background-networking", "component-update", "sync"];

export interface Site {
  /** Opens a page in a new profile. The test fails on any console error or request to elsewhere. */
  visit(path: string, options?: BrowserContextOptions): Promise<Page>;
  close(): Promise<void>;
}

/** Builds the site under a base path, serves it on loopback, and starts a browser. */
export async function openSite(executablePath: string): Promise<Site> {
  const root = await mkdtemp(join(tmpdir(), "spikehedron-site-"));
  const flags = ["--base", BASE, "--outDir", join(root, BASE)];
  await promisify(execFile)("npm", ["run", "--silent", "site:build", "--", ...flags], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    // With more room for young objects, the build spends less time on collecting them.
    env: { ...process.env, NODE_ENV: "production", NODE_OPTIONS: "--max-semi-space-size=128" },
  });
  const server = createServer(sirv(root));
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const home = `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}`;
  const args = QUIET.map((feature) => `--disable-${feature}`);
  const browser = await chromium.launch({ executablePath, args });

  return {
    async visit(path, options) {
      const context = await browser.newContext({
        viewport: { width: 1280, height: 900 },
        ...options,
      });
      const faults: string[] = [];
      context.setDefaultTimeout(60_000);
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on("request", (request) => {
        if (/^http/.test(request.url()) && !request.url().startsWith(home))
          faults.push(request.url());
      });
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
      });
      const page = await context.newPage();
      await page.goto(new URL(path, home).href);
      return page;
    },
    async close() {
      await browser.close();
      server.close();
      await rm(root, { recursive: true });
    },
  };
}
