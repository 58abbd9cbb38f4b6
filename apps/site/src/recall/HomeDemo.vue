<script setup lang="ts">
import { withBase } from "vitepress";
import { shallowReactive, watch } from "vue";
import { readFragment } from "../link/fragment.js";
import { drawRaster } from "../common/plots/draw-raster.js";
import LivePlot from "../common/plots/LivePlot.vue";
import { TIME_SPAN } from "../common/plots/time-axis.js";
import type { Surface } from "../common/plots/use-canvas.js";
import VerdictBadge from "../common/VerdictBadge.vue";
import CueAndReadout from "./cards/CueAndReadout.vue";
import { describeVerdict } from "./describe-verdict.js";
import { recallFields, type RecallSettings } from "./settings.js";
import { useRecall } from "./use-recall.js";

const defaults = readFragment<RecallSettings>(recallFields, "").settings;
const settings = shallowReactive({ ...defaults, speed: 1.5, repeat: false });
const { opening, frames, latest, clock } = useRecall(settings);
const { pictures } = settings.patterns;
let turn = 0;

watch(
  () => (latest.value?.time ?? 0) >= TIME_SPAN,
  (isOver) => {
    if (!isOver) return;
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) clock.toggle();
    else nextCue();
  },
);

/** Every third cue has half of its pixels flipped, which leaves pure noise. */
function nextCue(): void {
  turn++;
  settings.target = (defaults.target + turn) % pictures.length;
  settings.flip = turn % 3 === 2 ? 0.5 : defaults.flip;
}

function raster(surface: Surface): void {
  const rows = opening.value?.rows.map(({ isOwn }) => ({ color: isOwn ? "own" : "rival" }));
  drawRaster(surface, rows ?? [], frames.value);
}
</script>

<template>
  <a :href="withBase('/playground/recall.html')" aria-label="A live recall. Open the playground">
    <CueAndReadout
      :gallery="settings.patterns"
      :cue="opening?.damaged"
      :readout="latest?.picture"
    />
    <VerdictBadge v-bind="describeVerdict(latest, settings.patterns)" aria-hidden="true" />
    <LivePlot title="Spiking live, in your browser" :draw="raster" />
  </a>
</template>

<style scoped>
a {
  display: grid;
  gap: 10px;
  width: min(400px, 100%);
  margin: auto;
  padding: 16px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 20px;
  background: var(--sh-card);
  box-shadow: 0 20px 70px -20px color-mix(in srgb, var(--sh-own) 50%, transparent);
}
</style>
