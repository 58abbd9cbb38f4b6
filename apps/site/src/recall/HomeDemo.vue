<script setup lang="ts">
import { ArrowRight } from "lucide-vue-next";
import { withBase } from "vitepress";
import { shallowReactive, watch } from "vue";
import { readFragment } from "../link/fragment.js";
import { drawRaster } from "../common/draw-raster.js";
import LivePlot from "../common/LivePlot.vue";
import PixelPicture from "../common/PixelPicture.vue";
import { TIME_SPAN } from "../common/time-axis.js";
import type { Surface } from "../common/use-canvas.js";
import { recallFields, type RecallSettings } from "./settings.js";
import { useRecall } from "./use-recall.js";

const defaults = readFragment<RecallSettings>(recallFields, "").settings;
const settings = shallowReactive({ ...defaults, speed: 1.5, repeat: false });
const { opening, frames, latest, clock } = useRecall(settings);
const { columns, pictures } = settings.patterns;

watch(
  () => (latest.value?.time ?? 0) >= TIME_SPAN,
  (isOver) => {
    if (!isOver) return;
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) clock.toggle();
    else settings.target = (settings.target + 1) % pictures.length;
  },
);

function raster(surface: Surface): void {
  const rows = opening.value?.rows.map(({ isOwn }) => ({ color: isOwn ? "own" : "rival" }));
  drawRaster(surface, rows ?? [], frames.value);
}
</script>

<template>
  <a :href="withBase('/playground/recall.html')" aria-label="A live recall. Open the playground">
    <div>
      <PixelPicture :values="opening?.damaged ?? []" :columns label="A damaged digit" />
      <ArrowRight aria-hidden="true" />
      <PixelPicture :values="latest?.latent ?? []" :columns label="The read-out" />
    </div>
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
div {
  display: grid;
  grid-template-columns: 1fr auto 1fr;
  gap: 10px;
  align-items: center;
  color: var(--sh-muted);
}
</style>
