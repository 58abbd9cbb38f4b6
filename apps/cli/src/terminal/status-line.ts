const ERASE_LINE = "\r\x1b[K";

/** The milliseconds for which a status stays before the next one may replace it. */
const FRAME = 100;

/** When the status that is on the terminal was drawn, if there is one. */
let shownAt: number | undefined;
/** Whether the last text on the terminal ended in the middle of a line, as streamed JSON does. */
let isMidLine = false;

/** Whether stderr is a terminal on which a line can be written over. */
export function hasStatusLine(): boolean {
  return Boolean(process.stderr.isTTY) && process.env.TERM !== "dumb";
}

/**
 * Shows a line below all other text, until more is printed. It changes no mode of the terminal and
 * never moves up, so there is nothing to restore when the process is killed.
 */
export function showStatus(text: string): void {
  if (isMidLine || (shownAt !== undefined && performance.now() - shownAt < FRAME)) return;
  process.stderr.write(ERASE_LINE + text.slice(0, statusWidth()));
  shownAt = performance.now();
}

/** The most characters in the status line. One more would wrap in some terminals. */
export function statusWidth(): number {
  return (process.stderr.columns || 80) - 1;
}

/** Erases the status line. */
export function clearStatus(): void {
  if (shownAt !== undefined) process.stderr.write(ERASE_LINE);
  shownAt = undefined;
}

/** Writes text where the status line was, if both go to the terminal. */
export function writeAboveStatus(
  stream: NodeJS.WriteStream,
  text: string,
  done?: (error?: Error | null) => void,
): void {
  if (stream.isTTY && text !== "") {
    clearStatus();
    isMidLine = !text.endsWith("\n");
  }
  stream.write(text, done);
}
