<script setup lang="ts">
import { useTemplateRef } from "vue";
import PlotLegend from "./PlotLegend.vue";
import { useCanvas, type Surface } from "./use-canvas.js";

const props = defineProps<{
  title: string;
  legend?: readonly { color: string; label: string }[];
  draw: (surface: Surface) => void;
}>();
useCanvas(useTemplateRef("canvas"), (surface) => props.draw(surface));
</script>

<template>
  <figure>
    <figcaption>
      <strong>{{ title }}</strong>
      <PlotLegend v-if="legend" :entries="legend" />
    </figcaption>
    <div><canvas ref="canvas" role="img" :aria-label="title" /></div>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex-direction: column;
  min-height: 150px;
  margin: 0;
}
figcaption {
  display: flex;
  flex-wrap: wrap;
  gap: 0 12px;
}
strong {
  margin-right: auto;
  font-size: 13px;
  font-weight: 600;
  color: var(--vp-c-text-1);
}
div {
  position: relative;
  flex: 1;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
@media (max-width: 560px) {
  strong {
    width: 100%;
  }
}
</style>
