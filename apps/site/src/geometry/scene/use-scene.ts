import { computed, ref, shallowRef, watch, type Ref } from "vue";
import { Clock } from "../../common/clock.js";
import { appendRecent, TIME_SPAN } from "../../common/plots/time-axis.js";
import { useWorker } from "../../worker/use-worker.js";
import type { SceneFrame } from "./advance-scene.js";
import { initialState } from "./scene-state.js";
import type { Scene } from "./scene.js";
import { sceneOf, type GeometrySettings } from "../settings.js";

/** A scene that runs on while it is edited. */
export interface SceneRun {
  readonly scene: Readonly<Ref<Scene>>;
  readonly frames: Ref<readonly SceneFrame[]>;
  readonly hasRunAway: Ref<boolean>;
  readonly failure: Ref<string>;
  readonly clock: Clock;
  restart(): void;
}

export function useScene(settings: GeometrySettings): SceneRun {
  const scene = computed(() => sceneOf(settings));
  const frames = shallowRef<readonly SceneFrame[]>([]);
  const hasRunAway = ref(false);
  const clock = new Clock();
  function restart(): void {
    [frames.value, hasRunAway.value] = [[], false];
  }
  watch([() => settings.scene, () => settings.start, () => settings.rate], restart, {
    flush: "sync",
  });
  watch(scene, () => hasRunAway.value && restart());

  const { failure } = useWorker(async ({ advanceScene }, seconds) => {
    const [before, simulated] = [frames.value, scene.value];
    const duration = clock.take(seconds, settings.speed);
    if (duration === 0 || hasRunAway.value) return;
    const frame = await advanceScene(
      simulated,
      before.at(-1)?.state ?? initialState(simulated),
      duration,
    );
    if (frames.value !== before) return;
    if (!frame) hasRunAway.value = scene.value === simulated;
    else if (settings.repeat && frame.time >= TIME_SPAN) restart();
    else frames.value = appendRecent(before, frame);
  });
  return { scene, frames, hasRunAway, failure, clock, restart };
}
