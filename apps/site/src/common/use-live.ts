import { computed, shallowRef, watch, type Ref, type WatchSource } from "vue";
import { useWorker, type RemoteServices } from "../worker/use-worker.js";
import { Clock } from "./clock.js";
import { appendRecent } from "./plots/time-axis.js";

interface LiveOptions<Opening, Frame> {
  readonly settings: { readonly speed: number };
  /** A change in any of these starts the run again. */
  readonly restartOn: WatchSource[];
  /** The time that the plots show, in τ. */
  readonly span: number;
  start(services: RemoteServices): Promise<Opening>;
  advance(services: RemoteServices, duration: number): Promise<Frame | undefined>;
}

/** A simulation that runs on in the worker, as the page sees it. */
export interface Live<Opening, Frame> {
  /** Undefined while the network is being built. */
  readonly opening: Readonly<Ref<Opening | undefined>>;
  /** The frames that the plots still show. */
  readonly frames: Readonly<Ref<readonly Frame[]>>;
  readonly latest: Readonly<Ref<Frame | undefined>>;
  readonly failure: Ref<string>;
  readonly clock: Clock;
  restart(): void;
}

export function useLive<Opening, Frame extends { readonly time: number }>(
  options: LiveOptions<Opening, Frame>,
): Live<Opening, Frame> {
  const opening = shallowRef<Opening>();
  const frames = shallowRef<readonly Frame[]>([]);
  const clock = new Clock();
  let isDue = true;
  const restart = (): void => void (isDue = true);
  watch(options.restartOn, restart);

  const { failure } = useWorker(async (services, seconds) => {
    if (isDue) {
      [isDue, failure.value, frames.value] = [false, "", []];
      opening.value = await options.start(services);
      return;
    }
    const duration = clock.take(seconds, options.settings.speed);
    if (duration === 0 || failure.value) return;
    const frame = await options.advance(services, duration);
    if (frame) frames.value = appendRecent(frames.value, frame, options.span);
  });
  return { opening, frames, latest: computed(() => frames.value.at(-1)), failure, clock, restart };
}
