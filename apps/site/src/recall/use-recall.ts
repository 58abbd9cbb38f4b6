import { computed, shallowRef, watch, type Ref } from "vue";
import { Clock } from "../common/clock.js";
import { appendRecent, TIME_SPAN } from "../common/plots/time-axis.js";
import { useWorker, type RemoteServices } from "../worker/use-worker.js";
import type { Opening } from "./recall-session.js";
import type { RecallSettings } from "./settings.js";
import type { StoreReport } from "./try-store.js";
import type { Frame } from "./watched-recall.js";

/** A recall that follows its settings, as the page sees it. */
export interface RecallRun {
  /** Undefined while the patterns are being stored. */
  readonly report: Ref<StoreReport | undefined>;
  readonly opening: Ref<Opening | undefined>;
  /** The frames that the plots still show. */
  readonly frames: Ref<readonly Frame[]>;
  readonly latest: Readonly<Ref<Frame | undefined>>;
  readonly failure: Ref<string>;
  readonly clock: Clock;
  readonly services: RemoteServices;
  restart(): void;
}

export function useRecall(settings: RecallSettings): RecallRun {
  const report = shallowRef<StoreReport>();
  const opening = shallowRef<Opening>();
  const frames = shallowRef<readonly Frame[]>([]);
  const latest = computed(() => frames.value.at(-1));
  const clock = new Clock();

  const due = new Set<"store" | "start" | "harm">(["store"]);
  const after = (work: "store" | "start" | "harm", names: (keyof RecallSettings)[]): void => {
    for (const name of names) watch([() => settings[name]], () => due.add(work));
  };
  after("store", ["patterns", "rule", "shape", "circuit"]);
  // Synapses are tuned for their delay. The paper's network merely suffers it.
  watch(
    () => settings.delay,
    () => due.add(settings.circuit === "instant" ? "start" : "store"),
  );
  after("start", ["target", "flip", "erase", "seed", "scribbles"]);
  after("harm", ["noise", "dead"]);

  const { services, failure } = useWorker(async ({ recall }, seconds) => {
    const { patterns, rule, shape, circuit, speed, repeat, ...cue } = settings;
    if (due.delete("store")) {
      [report.value, opening.value, frames.value] = [undefined, undefined, []];
      const stored = await recall.store({ patterns, rule, shape, circuit, delay: cue.delay });
      if (!due.has("store")) report.value = stored;
      due.add("start");
    } else if (due.delete("start")) {
      failure.value = "";
      const [started, first] = await Promise.all([recall.start(cue), recall.advance(0)]);
      [opening.value, frames.value] = [started, first ? [first] : []];
    } else if (opening.value && !failure.value) {
      const isHarmed = due.delete("harm");
      if (isHarmed) await recall.harm(cue);
      const duration = clock.take(seconds, speed);
      const frame = duration > 0 || isHarmed ? await recall.advance(duration) : undefined;
      if (frame) frames.value = appendRecent(frames.value, frame);
      if (frame && repeat && frame.time >= TIME_SPAN) due.add("start");
    }
  });
  const restart = (): void => void due.add("start");
  return { report, opening, frames, latest, failure, clock, services, restart };
}
