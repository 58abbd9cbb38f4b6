import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import type { UserFolder } from "../user-folder.js";
import { SWEEP } from "./command-cases.js";
import { startTerminal, succeed } from "./start-terminal.js";

const BAR = /[█░]/;
const INTERRUPTED = 130;
/** A batch that lasts for many minutes. */
const ENDLESS = "spikehedron recall memory.npz many.csv --duration 3000";
const SLOW_SWEEP = `spikehedron sweep ${SWEEP} --trials 4 --networks 2 --controls 0 --shape ./slow-box.js --workers 1`;

/** Tests what only a terminal reaches: the progress bar, Ctrl+C, a narrow window and early exits. */
export function testTerminalBehavior(folder: UserFolder): void {
  const files = () => readdirSync(folder.folder);
  folder.write("many.csv", folder.read("patterns.csv").repeat(2500));

  it("keeps recall's bar below its results, and leaves no file after Ctrl+C", async () => {
    folder.write("old.csv", "old");
    const before = files();
    const session = startTerminal(folder, `${ENDLESS} --workers 1 -o old.csv`);
    await session.shows(/([█░]{30} \d+\/10000 cues, [^]*){3}/);
    const { code, text } = await session.pressCtrlC();
    expect(code).toBe(INTERRUPTED);
    const lines = text.split("\n");
    const rows = lines.slice(lines.findIndex((line) => line.startsWith("cue")) + 1, -1);
    expect(rows.length).toBeGreaterThan(1);
    rows.forEach((row, i) => expect(row).toMatch(new RegExp(`^(\\^C)?${i} +${i % 4} [^█░]*$`)));
    expect([files(), folder.read("old.csv")]).toEqual([before, "old"]);
  });

  it("stops in the middle of one long run", async () => {
    const before = files();
    const line = "spikehedron recall memory.npz patterns.csv --rows 0 --duration 1e6 -o never.csv";
    const session = startTerminal(folder, line);
    await session.shows(/^Read /);
    expect((await session.pressCtrlC()).code).toBe(INTERRUPTED);
    expect(files()).toEqual(before);
  });

  it("stops a figure under its bar, and writes none of it", async () => {
    const session = startTerminal(folder, "spikehedron figure robustness --workers 1 -o stopped");
    await session.shows(/[█░] \d+\/\d+ trials/);
    expect((await session.pressCtrlC()).code).toBe(INTERRUPTED);
    expect(readdirSync(folder.path("stopped"))).toEqual([]);
  });

  it("resumes a sweep after Ctrl+C, and fits its bar to a narrow window", async () => {
    const session = startTerminal(folder, `STALL=1 ${SLOW_SWEEP} -o resumed`);
    await session.shows(BAR);
    const stopped = await session.pressCtrlC();
    expect(stopped.code).toBe(INTERRUPTED);
    expect(stopped.text).toMatch(/^Stopped with [12] of 4 trials saved/m);
    expect(stopped.text).not.toMatch(BAR);
    expect(readdirSync(folder.path("resumed"))).not.toContain("results.csv");

    const { sent, text } = await succeed(folder, `${SLOW_SWEEP} -o resumed`, 30);
    const bars = sent.match(/[█░][^\r]*/g) ?? [];
    expect(new Set(bars.map(({ length }) => length))).toEqual(new Set([29]));
    expect(text).toMatch(/^[12] of 4 trials are in resumed already[^█░]*results\.csv[^█░]*$/);
  });

  it("draws no bar on a terminal that cannot erase it", async () => {
    const { sent } = await succeed(folder, `TERM=dumb ${SLOW_SWEEP} -o dumb`);
    expect(sent).not.toMatch(BAR);
    expect(sent).not.toContain("\x1b");
  });

  it("wraps neither pictures nor help in a narrow window", async () => {
    const { text, wrapped } = await succeed(folder, "spikehedron demo", 40);
    expect(text).toContain("digit 9: recalled");
    expect(wrapped.filter((line) => /[⠀-⣿]/.test(line))).toEqual([]);
    const help = await succeed(folder, "spikehedron --help", 60);
    expect(help.wrapped).toEqual([]);
  });

  it("ends quietly when its reader leaves", async () => {
    const line = `set -o pipefail; ${ENDLESS} --workers 2 | head -n 8`;
    const { text } = await succeed(folder, line);
    expect(text).toMatch(/^6 +2 /m);
    expect(text).not.toMatch(/error|EPIPE|[█░]/i);
  });

  it("still writes its file when its reader leaves", async () => {
    const recall = "spikehedron recall memory.npz many.csv --take 400 --json -o all.csv";
    await succeed(folder, `set -o pipefail; ${recall} 2>&1 | true`);
    expect(folder.read("all.csv")).toBe(folder.read("patterns.csv").repeat(100));
  });
}
