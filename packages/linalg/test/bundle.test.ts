import { fileURLToPath } from "node:url";
import { build, createLogger, type Rolldown } from "vite";
import { expect, it, vi } from "vitest";

it("bundles for a browser with no warning, no loose file, and the QP solver apart", async () => {
  const logger = { ...createLogger("silent"), warn: vi.fn(), warnOnce: vi.fn() };
  const input = fileURLToPath(new URL("../src/index.ts", import.meta.url));
  const { output } = (await build({
    configFile: false,
    logLevel: "warn",
    customLogger: logger,
    build: { write: false, rolldownOptions: { input, preserveEntrySignatures: "strict" } },
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((file) => file.type === "chunk");
  const withSolver = chunks.filter(({ code }) => code.includes("ScsSettings"));
  expect([...logger.warn.mock.calls, ...logger.warnOnce.mock.calls]).toEqual([]);
  expect(chunks).toHaveLength(output.length);
  expect(withSolver.map(({ isDynamicEntry }) => isDynamicEntry)).toEqual([true]);
});
