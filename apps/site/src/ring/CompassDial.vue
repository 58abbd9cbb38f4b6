<script setup lang="ts">
import { computed } from "vue";
import type { RingFrame } from "./ring-session.js";
import { SECTORS } from "./settings.js";

/** The dots show the spikes of this last stretch, in τ. */
const RECENT = 0.5;
const RADIUS = 82;

const props = defineProps<{ frames: readonly RingFrame[]; wells: number }>();
const latest = computed(() => props.frames.at(-1));
const sizes = computed(() => {
  const counts = new Array<number>(SECTORS).fill(0);
  const since = (latest.value?.time ?? 0) - RECENT;
  for (const { spikes } of props.frames.filter(({ time }) => time > since)) {
    for (const { row } of spikes) counts[row]++;
  }
  const most = Math.max(1, ...counts);
  return counts.map((count) => Math.sqrt(count / most));
});
</script>

<template>
  <svg viewBox="-115 -115 230 230" role="img" aria-label="The ring of neurons, and its heading">
    <text
      v-for="(letter, i) in 'NESW'"
      :key="letter"
      :x="104 * Math.sin((i * Math.PI) / 2)"
      :y="4 - 104 * Math.cos((i * Math.PI) / 2)"
    >
      {{ letter }}
    </text>
    <path
      v-for="well in wells"
      :key="well"
      class="well"
      d="M0-72 6-62H-6Z"
      :transform="`rotate(${(360 * well) / wells})`"
    />
    <circle
      v-for="(size, sector) in sizes"
      :key="sector"
      :class="{ firing: size > 0 }"
      :cy="-RADIUS"
      :r="2 + 6 * size"
      :transform="`rotate(${(360 * (sector + 0.5)) / SECTORS})`"
    />
    <template v-if="latest">
      <path class="heading" d="M0-66 8 0 0 10-8 0Z" :transform="`rotate(${latest.heading})`" />
      <path class="steered" d="M0 0V-74" :transform="`rotate(${latest.steered})`" />
    </template>
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: min(100%, 360px);
  margin: auto;
}
text {
  font-size: 11px;
  text-anchor: middle;
  fill: var(--sh-muted);
}
circle {
  fill: var(--vp-c-border);
}
.firing,
.heading {
  fill: var(--sh-own);
}
.well {
  fill: var(--sh-good);
}
.steered {
  stroke: var(--sh-rival);
  stroke-width: 2;
  stroke-dasharray: 4 3;
}
</style>
