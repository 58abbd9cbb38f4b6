import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { findPython } from "../../../scripts/external-tools.js";
import { spread } from "../src/cells.js";
import { replaceBlock } from "../src/page.js";
import { race, ratio } from "../src/timing.js";
import { checkRecall, randomBits, runNetwork, workloadOf } from "../src/workloads.js";

const python = findPython("numpy", "scipy");

function bench(pythonPath: string, ...args: string[]) {
  const main = join(import.meta.dirname, "../dist/main.js");
  const env = { ...process.env, PYTHON: pythonPath };
  return spawnSync(process.execPath, [main, ...args], { env, encoding: "utf8" });
}

describe("the command", () => {
  it("runs the chosen sections, and skips peers that are missing", () => {
    const { status, stdout } = bench("no-such-python", "--quick", "random", "scaling", "bandwidth");
    expect(status).toBe(0);
    expect(stdout).toMatch(/\*\*Exact\*\* +\| [\d.]+ m?s /);
    expect(stdout).toMatch(/Brian2, C\+\+ standalone +\| skipped/);
    expect(stdout).toContain("Peak memory");
    expect(stdout).toContain("GB/s");
    expect(stdout).not.toMatch(/NaN|optimized rule/);
  });

  it.skipIf(!python)("finds the same decoders as numpy", () => {
    const { status, stdout } = bench(python!, "--quick", "rule");
    expect(status).toBe(0);
    expect(stdout).toMatch(/numpy and LAPACK, the rule alone +\| [\d.]+ ms/);
  });

  it.skipIf(!python)("recalls through synapses as numpy does", () => {
    const { status, stdout } = bench(python!, "--quick", "million");
    expect(status).toBe(0);
    expect(stdout).toMatch(/numpy through the factors +\| [\d.]+ ms/);
  });

  it.skipIf(!python)("reads the same table as numpy", () => {
    const { status, stdout } = bench(python!, "--quick", "reading");
    expect(status).toBe(0);
    expect(stdout).toMatch(/Bits, commas .* MB .*×/);
  });

  it("keeps a quick run out of the docs", () => {
    expect(bench("no-such-python", "--quick", "--write").stderr).toContain("cannot be used with");
  });
});

it("refuses a contender that recalls something else", async () => {
  const workload = await workloadOf(randomBits(5, 200), { reset: 1.5 });
  const { network, patterns } = workload.memory;
  checkRecall("Right", workload, runNetwork(network, workload));
  const other = runNetwork(network, { ...workload, cue: patterns.row(0) });
  expect(() => checkRecall("Wrong", workload, other)).toThrow(/^Wrong: .* wrong bits/);
});

it("gives the median and the range", () => {
  expect(spread([0.004, 0.001, 0.002, 0.1])).toBe("3 ms (1–100)");
});

it("compares within rounds, so that a drift in speed and the warm-up drop out", async () => {
  const taking =
    (...seconds: number[]) =>
    async () => ({ seconds: seconds.shift()!, result: null });
  const { slow, fast, missing } = await race(
    { slow: taking(99, 3, 4, 30), fast: taking(1, 1, 2, 10), missing: undefined },
    { rounds: 3, warmUps: 1 },
  );
  expect([ratio(slow, fast), ratio(slow, missing)]).toEqual([3, NaN]);
});

it("replaces one block of a page and leaves the rest", () => {
  const page = (text: string): string =>
    `A\n<!-- bench one -->${text}<!-- end -->\nB\n<!-- bench two -->\nC\n<!-- end -->\n`;
  expect(replaceBlock(page("\nold\n"), "one", "$& new")).toBe(page("\n\n$& new\n\n"));
  expect(() => replaceBlock(page(""), "three", "")).toThrow("no block");
});
