<script setup lang="ts">
import { computed } from "vue";
import type { PathPoint, SceneFrame } from "./scene/advance-scene.js";
import type { Vector } from "./plane.js";

const props = defineProps<{
  frames: readonly SceneFrame[];
  project: (point: PathPoint) => Vector;
}>();

/** The last stretch, in τ, is drawn boldly. */
const FRESH = 0.6;
const placesSince = (time: number): Vector[] =>
  props.frames.filter((frame) => frame.time >= time).flatMap(({ path }) => path.map(props.project));
const whole = computed(() => placesSince(0));
const fresh = computed(() => placesSince((props.frames.at(-1)?.time ?? 0) - FRESH));
const head = computed(() => fresh.value.at(-1));
</script>

<template>
  <g v-if="head">
    <polyline class="whole" :points="whole.join(' ')" />
    <polyline class="fresh" :points="fresh.join(' ')" />
    <circle r="6" :cx="head[0]" :cy="head[1]" />
  </g>
</template>

<style scoped>
g {
  pointer-events: none;
}
polyline {
  fill: none;
  stroke: var(--sh-ink);
  stroke-linejoin: round;
}
.whole {
  stroke-width: 1.25;
  opacity: 0.45;
}
.fresh {
  stroke-width: 2;
}
circle {
  fill: var(--sh-ink);
  stroke: var(--sh-card);
  stroke-width: 2;
}
</style>
