import { wrap } from "comlink";
import { onScopeDispose, ref, type Ref } from "vue";
import type { RemoteServices } from "./main.js";

export type { RemoteServices };

/** The most time that one turn makes up for, so that a slow device shows slow motion. */
const LONGEST_TURN = 0.1;

/**
 * Starts a worker for the life of a component, and calls `turn` on each frame with the seconds
 * since the last call. A turn waits for the one before it, so requests never pile up.
 */
export function useWorker(turn: (services: RemoteServices, seconds: number) => Promise<void>): {
  services: RemoteServices;
  failure: Ref<string>;
} {
  const worker = new Worker(new URL("./main.ts", import.meta.url), { type: "module" });
  const services = wrap(worker) as unknown as RemoteServices;
  const failure = ref("");
  worker.addEventListener("error", () => {
    failure.value = "The simulator did not start. Reload the page, or try a newer browser.";
  });

  let [last, isRunning] = [performance.now(), true];
  async function loop(): Promise<void> {
    if (!isRunning) return;
    const now = performance.now();
    const seconds = Math.min((now - last) / 1000, LONGEST_TURN);
    last = now;
    try {
      await turn(services, seconds);
    } catch (error) {
      failure.value = error instanceof Error ? error.message : String(error);
    }
    requestAnimationFrame(() => void loop());
  }
  requestAnimationFrame(() => void loop());

  onScopeDispose(() => {
    isRunning = false;
    worker.terminate();
  });
  return { services, failure };
}
