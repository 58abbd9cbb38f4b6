import { fstatSync } from "node:fs";
import { writeAboveStatus } from "./status-line.js";

/** Control characters in a label or a file's name could move the cursor or recolor the terminal. */
const CONTROLS = /[^\P{Cc}\n\t]/gu;

/** Text that is safe to show in a terminal. */
export function printable(text: string): string {
  return text.replace(CONTROLS, "\uFFFD");
}

/** The columns that a line of results may take. Only a terminal sets a limit. */
export function outputWidth(): number {
  return (process.stdout.isTTY && process.stdout.columns) || Infinity;
}

/** Whether another program reads the results. */
export function isPiped(): boolean {
  // After a plain stat of a pipe, Node 20 no longer follows symbolic links to the modules it loads.
  return fstatSync(process.stdout.fd, { bigint: true }).isFIFO();
}

/** Prints a result, to stdout. */
export function print(text: string): void {
  writeAboveStatus(process.stdout, `${printable(text)}\n`);
}

/** Prints a result as one line of JSON. */
export function printJson(value: unknown): void {
  writeAboveStatus(process.stdout, `${JSON.stringify(value)}\n`);
}

/** Says what is going on, to stderr. */
export function note(text: string): void {
  writeAboveStatus(process.stderr, `${printable(text)}\n`);
}

/** Says what may surprise, to stderr. */
export function warn(text: string): void {
  note(`warning: ${text}`);
}

/**
 * Writes to stdout and waits until the reader has taken it, so that a long result is never held in
 * memory. False means that the reader has left.
 */
export function stream(text: string): Promise<boolean> {
  return new Promise((resolve) =>
    writeAboveStatus(process.stdout, text, (error) => resolve(!error)),
  );
}
