import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { delimiter } from "node:path";
import xterm from "@xterm/headless";
import { expect, onTestFinished, vi } from "vitest";
import type { UserFolder } from "../user-folder.js";

/** Whether there is util-linux's `script`, which gives a command a pseudo-terminal. */
export const hasTerminal = spawnSync("script", ["-qec", "true", "/dev/null"]).status === 0;
if (!hasTerminal) process.stderr.write("Skipped: the tests that need util-linux's script.\n");

const CTRL_C = "\x03";
const HIDE_CURSOR = "\x1b[?25l";
const SHOW_CURSOR = "\x1b[?25h";

/** What a command left on the terminal. */
export interface Screen {
  code: number | null;
  /** The text that can be seen, or scrolled back to. A line that wrapped is whole again. */
  text: string;
  /** The lines that were too long for the window. */
  wrapped: string[];
  /** All that was sent to the terminal, with what was erased later. */
  sent: string;
}

export interface Session {
  /** Waits until this has been sent to the terminal. */
  shows(text: RegExp): Promise<void>;
  pressCtrlC(): Promise<Screen>;
  ending: Promise<Screen>;
}

/**
 * Types a line of bash into a terminal in the folder. However it ends, the cursor must be visible
 * and lines must wrap. Without `script` the line runs all the same, but into a pipe.
 */
export function startTerminal(folder: UserFolder, line: string, columns = 80): Session {
  const PATH = folder.path("node_modules/.bin") + delimiter + folder.env.PATH;
  const env = { ...folder.env, PATH, SHELL: "/bin/bash", TERM: "xterm-256color" };
  const [program, ...args] = hasTerminal
    ? ["script", "-qec", `stty cols ${columns} rows 24; ${line}`, "/dev/null"]
    : ["bash", "-c", `exec 2>&1; ${line}`];
  const child = spawn(program, args, { cwd: folder.folder, env });
  onTestFinished(() => void child.kill());
  let sent = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (sent += text));
  const ending = once(child, "close").then(async ([code]) => {
    expect(sent.lastIndexOf(SHOW_CURSOR)).toBeGreaterThanOrEqual(sent.lastIndexOf(HIDE_CURSOR));
    return { code, sent, ...(await render(sent, columns)) };
  });
  return {
    ending,
    async shows(text) {
      const isOver = () => text.test(sent) || child.stdout.readableEnded;
      await vi.waitUntil(isOver, { timeout: 100_000, interval: 20 });
      expect(sent).toMatch(text);
    },
    pressCtrlC: () => (child.stdin.write(CTRL_C), ending),
  };
}

/** Runs a line that must succeed. */
export async function succeed(folder: UserFolder, line: string, columns?: number): Promise<Screen> {
  const screen = await startTerminal(folder, line, columns).ending;
  expect(screen.code, screen.text).toBe(0);
  expect(screen.text, "a warning from Node").not.toMatch(/\(node:\d+\)/);
  return screen;
}

async function render(sent: string, cols: number): Promise<Pick<Screen, "text" | "wrapped">> {
  const options = { cols, rows: 24, scrollback: 100_000, convertEol: !hasTerminal };
  const terminal = new xterm.Terminal({ ...options, allowProposedApi: true });
  await new Promise<void>((resolve) => terminal.write(sent, resolve));
  expect(terminal.modes.wraparoundMode).toBe(true);
  const { active } = terminal.buffer;
  const lines: string[] = [];
  for (let y = 0; y < active.length; y++) {
    const row = active.getLine(y)!;
    lines.push((row.isWrapped ? lines.pop() : "") + row.translateToString(true));
  }
  return { text: lines.join("\n").trimEnd(), wrapped: lines.filter(({ length }) => length > cols) };
}
