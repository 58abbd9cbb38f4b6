// A draft is named as its target with a number after it, and so may a user's backup be. After
// SIGKILL, only the note that was left beside the draft tells the two apart.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { onExit } from "signal-exit";

const NOTE = /^Process (\d+) on (.*) is writing the draft that ends in (\.\d+)\n$/;
const notePath = (target: string): string => `${target}.spikehedron`;

/** Notes which draft this process is writing. The result removes the note, as does any exit. */
export function noteDraft(target: string, draft: string): () => void {
  const ending = draft.slice(draft.lastIndexOf("."));
  const note = `Process ${process.pid} on ${hostname()} is writing the draft that ends in ${ending}\n`;
  try {
    writeFileSync(notePath(target), note, { flag: "wx" });
  } catch {
    // Another writer has the note. The write itself does not depend on it.
    return () => undefined;
  }
  const remove = (): void => rmSync(notePath(target), { force: true });
  const stopWatching = onExit(remove);
  return () => {
    stopWatching();
    remove();
  };
}

/** Removes the draft and the note of a writer that was killed. */
export function removeAbandonedDraft(target: string): void {
  try {
    const note = NOTE.exec(readFileSync(notePath(target), "utf8"));
    if (note?.[2] !== hostname() || isRunning(Number(note[1]))) return;
    for (const path of [target + note[3], notePath(target)]) rmSync(path, { force: true });
  } catch {
    // There is no note, or it is another user's.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
